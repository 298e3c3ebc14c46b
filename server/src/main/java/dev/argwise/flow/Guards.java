package dev.argwise.flow;

import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Condition;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads tests as a script's author writes them, and narrows the tested variable on each branch. */
final class Guards {

  private final Walk walk;

  Guards(Walk walk) {
    this.walk = walk;
  }

  /** The operands of test or [. */
  Branches test(List<Argument> words, State state) {
    Optional<Condition> condition = TestExpression.parse(words);
    return condition.isPresent() ? judge(condition.get(), state, false) : Branches.both(state);
  }

  /** The expression of [[ ]], whose words have yet to be expanded. */
  Branches condition(Condition condition, State state) {
    return judge(condition, state, true);
  }

  /** The patterns of one arm of a case. */
  Branches arm(Word subject, List<Word> patterns, State state) {
    Subject tested = Subject.of(subject);
    int matched = 0;
    int missed = Narrowing.ALL;
    for (Word word : patterns) {
      String pattern = tested.pattern(pattern(word, false, expand(word, state)));
      matched |= Patterns.sortsMatched(pattern);
      missed &= Patterns.sortsMissed(pattern);
    }
    if (tested.name().equals("#")
        && patterns.size() == 1
        && Parameters.number(patterns.get(0).prefix()) >= 0) {
      return new Branches(
          Arguments.atMost(Parameters.number(patterns.get(0).prefix()), state), state);
    }
    return new Branches(
        narrow(state, tested, matched), missed == 0 ? state.dead() : narrow(state, tested, missed));
  }

  /** An arithmetic command, which makes numbers of the variables in it. */
  Branches calculation(WordPart.Arithmetic expression) {
    walk.expansions.parts(expression.parts(), true, false);
    State state = walk.state;
    List<WordPart> parts = expression.parts();
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof WordPart.Parameter parameter && Parameters.isPlain(parameter)) {
        if (parameter.name().equals("#")) {
          String rest =
              i + 1 < parts.size() && parts.get(i + 1) instanceof WordPart.Literal literal
                  ? literal.text().replace(" ", "")
                  : "";
          int digits = rest.length() - 1;
          return digits < 0
              ? count("!=", 0, state)
              : count(rest.substring(0, digits), Parameters.number(rest.substring(digits)), state);
        }
        state = narrow(state, number(parameter.name()), Narrowing.NUMERIC);
      } else if (parts.get(i) instanceof WordPart.Literal literal) {
        String text = literal.text().trim();
        int length = Declarations.nameLength(text);
        state =
            length == 0
                ? state
                : narrow(state, number(text.substring(0, length)), Narrowing.NUMERIC);
      }
    }
    return Branches.both(state);
  }

  /** {@code echo "$x" | grep PATTERN}. */
  Branches pipeline(Command.Pipeline pipeline, State state) {
    if (pipeline.commands().size() == 2
        && pipeline.commands().get(0) instanceof Command.Simple printer
        && pipeline.commands().get(1) instanceof Command.Simple filter
        && printer.words().size() > 1
        && filter.words().size() > 1) {
      String name = printer.words().get(0).prefix();
      if (name.equals("echo") || name.equals("printf")) {
        return grep(printer.words().get(printer.words().size() - 1), filter, state);
      }
    }
    return Branches.both(state);
  }

  /** A command that is fed one word, if it is grep. */
  Branches grep(Word subject, Command.Simple filter, State state) {
    List<Word> words = filter.words();
    if (!words.get(0).prefix().endsWith("grep")) {
      return Branches.both(state);
    }
    String anchor = "";
    boolean inverted = false;
    for (Word option : words.subList(1, words.size() - 1)) {
      inverted |= option.prefix().startsWith("-") && option.prefix().indexOf('v') > 0;
      anchor = option.prefix().startsWith("-") && option.prefix().indexOf('x') > 0 ? "^" : anchor;
    }
    Branches verdict =
        matches(
            subject, Patterns.globOfRegex(anchor + words.get(words.size() - 1).prefix()), state);
    return inverted ? verdict.negated() : verdict;
  }

  /** {@code expr "$x" : PATTERN}, or arithmetic, which succeeds only on numbers. */
  Branches expr(List<Argument> words, State state) {
    if (words.size() != 3) {
      return Branches.both(state);
    }
    Word subject = words.get(0).word();
    String regex = words.get(2).text();
    if (words.get(1).is(":")) {
      return matches(
          subject, Patterns.globOfRegex(regex.startsWith("^") ? regex : "^" + regex), state);
    }
    return new Branches(
        words.get(1).is("+") ? narrow(state, Subject.of(subject), Narrowing.NUMERIC) : state,
        state);
  }

  private Branches judge(Condition condition, State state, boolean compound) {
    if (condition instanceof Condition.Not not) {
      return judge(not.operand(), state, compound).negated();
    } else if (condition instanceof Condition.All all) {
      return all(all.operands(), false, state, compound);
    } else if (condition instanceof Condition.Any any) {
      return all(any.operands(), true, state, compound).negated();
    } else if (condition instanceof Condition.Unary unary) {
      return unary(unary, compound ? expand(unary.operand(), state) : state);
    }
    Condition.Binary binary = (Condition.Binary) condition;
    return binary(
        binary, compound ? expand(binary.right(), expand(binary.left(), state)) : state, compound);
  }

  private Branches all(List<Condition> operands, boolean negated, State state, boolean compound) {
    List<State> failed = new ArrayList<>();
    State next = state;
    for (Condition operand : operands) {
      Branches verdict = judge(operand, next, compound);
      failed.add(negated ? verdict.yes() : verdict.no());
      next = negated ? verdict.no() : verdict.yes();
    }
    return failed.isEmpty() ? Branches.both(state) : new Branches(next, State.anyOf(failed));
  }

  private Branches unary(Condition.Unary unary, State state) {
    Subject subject = Subject.of(unary.operand());
    return switch (unary.operator()) {
      case "-z" -> isEmpty(unary.operand(), state);
      case "-n" -> isEmpty(unary.operand(), state).negated();
      // Devices are found under /dev.
      case "-b", "-c" -> new Branches(narrow(state, subject, Narrowing.ABSOLUTE), state);
      case "-d", "-e", "-f", "-r", "-s", "-w", "-x" ->
          new Branches(narrow(state, subject, Narrowing.ALL & ~Narrowing.EMPTY), state);
      default -> Branches.both(state);
    };
  }

  private Branches isEmpty(Word word, State state) {
    WordPart.Parameter parameter = word.parameter().orElse(null);
    if (parameter != null && parameter.operator().equals("##")) {
      // Removing the longest match leaves nothing of a value that matches whole.
      return matches(Subject.whole(parameter), Parameters.operand(parameter, 0), state);
    }
    return matches(word, "", state);
  }

  private Branches binary(Condition.Binary binary, State state, boolean compound) {
    Word left = binary.left();
    Word right = binary.right();
    String operator = binary.operator();
    if (Subject.of(left).name().equals("#")) {
      return count(operator, Parameters.number(right.prefix()), state);
    }
    return switch (operator) {
      case "=", "==" -> equal(left, right, state, compound);
      case "!=" -> equal(left, right, state, compound).negated();
      case "=~" -> matches(left, Patterns.globOfRegex(regex(right, state)), state);
      case "-eq", "-ne", "-lt", "-le", "-gt", "-ge" ->
          Branches.both(
              narrow(
                  narrow(state, Subject.of(left), Narrowing.NUMERIC),
                  Subject.of(right),
                  Narrowing.NUMERIC));
      default -> Branches.both(state);
    };
  }

  private Branches equal(Word left, Word right, State state, boolean compound) {
    WordPart.Parameter one = left.parameter().orElse(null);
    WordPart.Parameter other = right.parameter().orElse(null);
    if (one != null && other != null && one.name().equals(other.name())) {
      // A value equals itself with a prefix removed unless it has that prefix.
      WordPart.Parameter cut = one.operator().startsWith("#") ? one : other;
      String prefix = Parameters.operand(cut, 0);
      return cut.operator().startsWith("#")
          ? matches(Subject.whole(cut), prefix.endsWith("*") ? prefix : prefix + "*", state)
              .negated()
          : Branches.both(state);
    }
    boolean swapped = left.isLiteral();
    return matches(
        swapped ? right : left,
        pattern(swapped ? left : right, swapped || !compound, state),
        state);
  }

  /** A comparison of the number of arguments. */
  private static Branches count(String operator, int number, State state) {
    return switch (number < 0 ? "" : operator) {
      case "-eq", "=", "==", "-le", "<=" -> new Branches(Arguments.atMost(number, state), state);
      case "-lt", "<" -> new Branches(Arguments.atMost(number - 1, state), state);
      case "-ne", "!=", "-gt", ">" -> new Branches(state, Arguments.atMost(number, state));
      case "-ge", ">=" -> new Branches(state, Arguments.atMost(number - 1, state));
      default -> Branches.both(state);
    };
  }

  private Branches matches(Word subject, String glob, State state) {
    return matches(Subject.of(subject), glob, state);
  }

  private Branches matches(Subject subject, String glob, State state) {
    String pattern = subject.pattern(glob);
    return new Branches(
        narrow(state, subject, Patterns.sortsMatched(pattern)),
        narrow(state, subject, Patterns.sortsMissed(pattern)));
  }

  private String pattern(Word word, boolean quoted, State state) {
    boolean bare =
        !quoted && word.parts().size() == 1 && word.parts().get(0) instanceof WordPart.Parameter;
    return bare
        ? constant(word, state).orElse(Patterns.of(word, false))
        : Patterns.of(word, quoted);
  }

  /** An expression that is not spelled out is taken to be a check of the value. */
  private String regex(Word word, State state) {
    return word.parameter().isPresent()
        ? constant(word, state).orElse("^x")
        : walk.unit.source.text(word.span());
  }

  private Optional<String> constant(Word word, State state) {
    int variable = walk.expansions.copiedVariable(word);
    return variable >= 0 && state.get(variable).content().detail instanceof Text.Known known
        ? Optional.of(known.text())
        : Optional.empty();
  }

  private State expand(Word word, State state) {
    walk.state = state;
    if (!word.isLiteral()) {
      walk.analysis.cells.put(word, walk.expansions.string(word));
    }
    return walk.state;
  }

  private State narrow(State state, Subject subject, int sorts) {
    return subject.name().isEmpty()
        ? state
        : narrow(
            state, number(subject.name()), subject.mayBeEmpty() ? sorts | Narrowing.EMPTY : sorts);
  }

  /** Narrows a variable, the one that it is a copy of, and its own copies. */
  State narrow(State state, int variable, int sorts) {
    Cell cell = state.get(variable);
    if (cell.narrowed(sorts) == cell) {
      return state;
    }
    State result = state.with(variable, cell.narrowed(sorts));
    if (cell.base().detail instanceof Cell.Step step
        && step.copied() >= 0
        && isCopy(cell, state.get(step.copied()))) {
      result = result.with(step.copied(), state.get(step.copied()).narrowed(sorts));
    }
    for (int copy : walk.analysis.copies.getOrDefault(cell.base(), List.of())) {
      if (isCopy(state.get(copy), cell)) {
        result = result.with(copy, state.get(copy).narrowed(sorts));
      }
    }
    return result;
  }

  void noteCopy(Cell original, int variable) {
    List<Integer> earlier = walk.analysis.copies.getOrDefault(original.base(), List.of());
    List<Integer> latest =
        new ArrayList<>(earlier.subList(Math.max(0, earlier.size() - Budget.FREE), earlier.size()));
    latest.add(variable);
    walk.analysis.copies.put(original.base(), latest);
  }

  private static boolean isCopy(Cell copy, Cell original) {
    if (copy.base().kind != Cell.Kind.STORED) {
      return false;
    }
    Cell content = copy.base().inputs.get(0).base();
    return (content.kind == Cell.Kind.SINGLE ? content.inputs.get(0).base() : content)
        == original.base();
  }

  private int number(String name) {
    return walk.analysis.variables.number(name);
  }
}
