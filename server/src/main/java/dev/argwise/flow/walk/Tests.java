package dev.argwise.flow.walk;

import dev.argwise.catalog.SystemClues;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Operation;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.graph.Stored;
import dev.argwise.flow.value.Narrowing;
import dev.argwise.flow.value.Patterns;
import dev.argwise.flow.value.SystemMatch;
import dev.argwise.flow.value.Value;
import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Assignment;
import dev.argwise.syntax.Declarations;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads tests as a script's author writes them. On each branch a test narrows how its variable can
 * start, and which systems come by.
 */
final class Tests {
  private static final List<String> FALSE = List.of("false", "0", "");
  static final List<String> ANYTHING = List.of(String.valueOf(Patterns.OPAQUE));
  private static final String EXPANSION = "$";

  private final Walk walk;

  Tests(Walk walk) {
    this.walk = walk;
  }

  /** Whether a variable only stands for a tested expansion, such as ${f##*&#47;}. */
  static boolean isExpansion(String variable) {
    return variable.length() > 1 && variable.startsWith(EXPANSION);
  }

  /** The sorts that tests have left possible for an expansion that edits a variable. */
  int sortsOf(WordPart.Parameter edit) {
    if (!walk.program.testsExpansions) {
      return Narrowing.ALL;
    }
    Cell tested = walk.state.bound(walk.file.source().text(edit.span()));
    return tested != null
            && tested.base() instanceof Stored stored
            && stored.isCopyOf(walk.expansions.variable(edit.name()))
        ? tested.sorts()
        : Narrowing.ALL;
  }

  /** The variable that a word tells about, made ready in the walk's state to be narrowed. */
  TestedVariable subject(Argument word) {
    TestedVariable tested = word.literal() ? TestedVariable.NONE : TestedVariable.of(word.word());
    WordPart.Parameter edit = tested.edit();
    if (edit == null) {
      return tested;
    }
    String name = walk.file.source().text(edit.span());
    Cell whole = walk.expansions.variable(edit.name()).base();
    walk.program.testsExpansions = true;
    walk.state =
        walk.state.with(
            name, new Stored(whole, name, walk.file.source(), edit, null).narrowed(sortsOf(edit)));
    return new TestedVariable(name, tested.padding(), false, tested.mayBeEmpty(), null);
  }

  /** The patterns of one arm of a case. */
  Branches arm(Argument subject, TestedVariable tested, List<Word> patterns) {
    int matched = 0;
    int missed = Narrowing.ALL;
    List<String> globs = new ArrayList<>(patterns.size());
    for (int i = 0; i < patterns.size(); i++) {
      Argument word = walk.expansions.tested(patterns.get(i));
      String glob = pattern(word, false);
      matched |= Patterns.sortsMatched(tested.pattern(glob));
      missed &= Patterns.sortsMissed(tested.pattern(glob));
      addGlobs(word.word(), glob, globs);
    }
    State state = walk.state;
    int count =
        globs.size() == 1 && tested.name().equals("#") ? Parameters.number(globs.get(0)) : -1;
    if (count >= 0) {
      return count("=", count, state);
    } else if (missed == 0) {
      return Branches.succeeded(state);
    }
    return onSystems(narrowed(tested, matched, missed, globs), subject, tested, globs, null);
  }

  /** Adds a glob, or each alternative of one such as @(netbsd|openbsd)*. */
  private static void addGlobs(Word word, String glob, List<String> globs) {
    if (word.parts().isEmpty() || !(word.parts().get(0) instanceof WordPart.ExtendedGlob list)) {
      globs.add(glob);
    } else if (list.operator() == '!') {
      globs.addAll(ANYTHING);
    } else {
      for (Word alternative : list.alternatives()) {
        globs.add(Patterns.of(alternative, false) + (word.parts().size() > 1 ? "*" : ""));
      }
    }
  }

  /** An arithmetic command, which makes numbers of the variables in it. */
  Branches calculation(WordPart.Arithmetic expression) {
    walk.expansions.parts(expression.parts(), true, false);
    StringBuilder source = new StringBuilder();
    for (WordPart part : expression.parts()) {
      String name = "";
      if (part instanceof WordPart.Literal literal) {
        source.append(literal.text());
        name = literal.text().trim();
        name = name.substring(0, Declarations.nameLength(name));
      } else {
        name =
            part instanceof WordPart.Parameter parameter && parameter.isPlain()
                ? parameter.name()
                : "";
        source.append(name.isEmpty() ? "?" : name);
      }
      walk.state = narrow(walk.state, TestedVariable.whole(name), Narrowing.NUMERIC);
    }
    String text = source.toString().replace(" ", "");
    if (text.startsWith("#")) {
      int digit = text.length() - 1;
      return digit == 0
          ? count("!=", 0, walk.state)
          : count(text.substring(1, digit), Parameters.number(text.substring(digit)), walk.state);
    }
    boolean negated = text.startsWith("!") || text.endsWith("==0");
    int cut = text.endsWith("==0") || text.endsWith("==1") ? 3 : 0;
    String flag = text.substring(text.startsWith("!") ? 1 : 0, text.length() - cut);
    if (flag.isEmpty() || Declarations.nameLength(flag) < flag.length()) {
      return Branches.both(walk.state);
    }
    Branches isFalse =
        match(Branches.both(walk.state), walk.expansions.variable(flag), flag, FALSE, null);
    return negated ? isFalse : isFalse.negated();
  }

  /** A value that is run as a command, as in {@code if $darwin}. */
  Branches isTrue(Argument word) {
    return matches(word, FALSE).negated();
  }

  /** Whether a word matches one of some globs, which tells of the system and of nothing else. */
  Branches matches(Argument word, List<String> globs) {
    return onSystems(Branches.both(walk.state), word, TestedVariable.of(word.word()), globs, null);
  }

  Branches unary(String operator, Argument operand) {
    if (operator.equals("-z") || operator.equals("-n")) {
      return operator.equals("-z") ? isEmpty(operand) : isEmpty(operand).negated();
    }
    int sorts =
        switch (operator) {
          // Devices are found under /dev.
          case "-b", "-c" -> Narrowing.ABSOLUTE;
          case "-d", "-e", "-f", "-r", "-s", "-w", "-x" -> Narrowing.ALL & ~Narrowing.EMPTY;
          default -> Narrowing.ALL;
        };
    Branches verdict =
        new Branches(narrow(walk.state, TestedVariable.of(operand.word()), sorts), walk.state);
    if (operator.equals("-x") && operand.literal() && operand.text().contains("bin/")) {
      return walk.inquiries.installed(operand, verdict, true);
    } else if (operator.equals("-x")
        && operand.startsWithExpansion()
        && operand.word().solePart().isPresent()) {
      // As in [ -x "$(command -v apk)" ].
      Branches empty =
          onSystems(verdict.negated(), operand, TestedVariable.NONE, List.of(""), null);
      return operand.word().parameter().isPresent()
          ? onSystems(verdict, operand, TestedVariable.NONE, ANYTHING, null)
          : empty.negated();
    }
    return verdict.passing(walk.file.clues().ofFile(startOf(operand)));
  }

  /** How a pathname starts, also where it was just put into a variable. */
  private String startOf(Argument path) {
    WordPart.Parameter parameter = path.literal() ? null : path.word().parameterOrNull();
    return parameter != null
            && parameter.isPlain()
            && walk.expansions.variable(parameter.name()).base() instanceof Stored stored
            && stored.where instanceof Assignment assignment
            && !assignment.append()
        ? assignment.value().prefix()
        : path.text();
  }

  private Branches isEmpty(Argument word) {
    if (word.word().solePart().orElse(null) instanceof WordPart.Parameter cut
        && cut.operator().equals("##")) {
      // Removing the longest match leaves nothing of a value that matches whole.
      return compareWhole(cut, Parameters.operand(cut, 0));
    }
    return compare(word, "", List.of(""), null);
  }

  Branches binary(Argument left, String operator, Argument right, boolean compound) {
    if ("#".equals(Expansions.copiedVariable(left.word()))) {
      return count(operator, Parameters.number(right.text()), walk.state);
    }
    switch (operator) {
      case "=", "==", "!=" -> {
        Branches equal = equal(left, right, compound);
        return operator.equals("!=") ? equal.negated() : equal;
      }
      case "=~" -> {
        // An expression that is not spelled out is taken to be a check of the value.
        String regex =
            right.word().parameter().isPresent()
                ? constant(right.word()).orElse("^x")
                : walk.file.source().text(right.span());
        List<String> globs = right.literal() ? SystemMatch.globsOf(right.text()) : ANYTHING;
        return compare(left, Patterns.globOfRegex(regex), globs, null);
      }
      case "-eq", "-ne", "-lt", "-le", "-gt", "-ge" -> {
        TestedVariable tested = TestedVariable.of(left.word());
        State state = narrow(walk.state, tested, Narrowing.NUMERIC);
        state = narrow(state, TestedVariable.of(right.word()), Narrowing.NUMERIC);
        boolean unequal = operator.equals("-ne") || (operator.equals("-gt") && right.is("0"));
        List<String> globs =
            right.literal() && (unequal || operator.equals("-eq"))
                ? List.of(right.text())
                : ANYTHING;
        Branches equal = onSystems(Branches.both(state), left, tested, globs, null);
        return unequal ? equal.negated() : equal;
      }
      default -> {
        return Branches.both(walk.state);
      }
    }
  }

  private Branches equal(Argument left, Argument right, boolean compound) {
    WordPart.Parameter one = left.word().parameterOrNull();
    WordPart.Parameter other = one == null ? null : right.word().parameterOrNull();
    if (one != null && other != null && one.name().equals(other.name())) {
      // A value equals itself with a part removed unless it has that part.
      WordPart.Parameter cut = one.isPlain() ? other : one;
      String part = Parameters.operand(cut, 0);
      if (cut.operator().isEmpty() || "#%/".indexOf(cut.operator().charAt(0)) < 0) {
        return Branches.both(walk.state);
      }
      return compareWhole(
              cut,
              (cut.operator().startsWith("#") ? "" : "*") + part + (part.endsWith("*") ? "" : "*"))
          .negated();
    }
    boolean swapped = left.literal();
    Argument pattern = swapped ? left : right;
    String glob = pattern(pattern, swapped || !compound);
    List<String> globs = new ArrayList<>(1);
    addGlobs(pattern.word(), glob, globs);
    return compare(swapped ? right : left, glob, globs, (Cell) pattern.expansion());
  }

  /** A comparison of the number of arguments. */
  private static Branches count(String operator, int number, State state) {
    boolean below =
        operator.equals("-lt")
            || operator.equals("<")
            || operator.equals("-ge")
            || operator.equals(">=");
    if (number < 0) {
      return Branches.both(state);
    }
    State few = Arguments.narrowedAfter(below ? number - 1 : number, Narrowing.EMPTY, state);
    return switch (operator) {
      case "-eq", "=", "==", "-le", "<=", "-lt", "<" -> new Branches(few, state);
      case "-ne", "!=", "-gt", ">", "-ge", ">=" -> new Branches(state, few);
      default -> Branches.both(state);
    };
  }

  /**
   * @param glob what the pattern says of the word's start
   * @param globs what it says of all of the word
   */
  private Branches compare(Argument word, String glob, List<String> globs, @Nullable Cell pattern) {
    TestedVariable tested = subject(word);
    return onSystems(narrowed(tested, glob), word, tested, globs, pattern);
  }

  private Branches compareWhole(WordPart.Parameter parameter, String glob) {
    Cell value = walk.expansions.variable(parameter.name());
    Branches verdict = narrowed(TestedVariable.whole(parameter.name()), glob);
    return match(verdict, value, parameter.name(), List.of(glob), null);
  }

  Branches narrowed(TestedVariable tested, String glob) {
    String pattern = tested.pattern(glob);
    return narrowed(
        tested, Patterns.sortsMatched(pattern), Patterns.sortsMissed(pattern), List.of(pattern));
  }

  private Branches narrowed(TestedVariable tested, int matched, int missed, List<String> globs) {
    State yes = narrow(walk.state, tested, matched);
    if (matched == Narrowing.NAMED_DASH && !globs.contains("--")) {
      yes = withOptionValue(yes, tested.name());
    }
    return new Branches(yes, narrow(walk.state, tested, missed));
  }

  /** Where the first argument is one of the script's options, the next is that option's value. */
  private State withOptionValue(State state, String tested) {
    boolean shifted = false;
    if (state.get(tested).base() instanceof Stored copy && "1".equals(copy.copied)) {
      shifted = !copy.isCopyOf(state.get("1"));
    } else if (!tested.equals("1")) {
      return state;
    }
    walk.unit.takesOptions = true;
    String value = shifted ? "1" : "2";
    return state.with(value, state.get(value).apply(Operation.Kind.AS_OPTION_VALUE));
  }

  private Branches onSystems(
      Branches verdict,
      Argument word,
      TestedVariable tested,
      List<String> globs,
      @Nullable Cell pattern) {
    return word.expansion() instanceof Cell value
        ? match(verdict, value, tested.name(), globs, pattern)
        : verdict;
  }

  Branches match(
      Branches verdict, Cell value, String variable, List<String> globs, @Nullable Cell pattern) {
    SystemClues clues = walk.file.clues();
    if (value.telling() == 0
        && (pattern == null || pattern.telling() == 0)
        && !clues.suggestsSystem(variable)) {
      return verdict;
    }
    return verdict.passing(
        new Match(value, variable, globs, pattern, true, clues),
        new Match(value, variable, globs, pattern, false, clues));
  }

  private String pattern(Argument pattern, boolean quoted) {
    Word word = pattern.word();
    boolean bare =
        !quoted && word.parts().size() == 1 && word.parts().get(0) instanceof WordPart.Parameter;
    Optional<String> constant = bare ? constant(word) : Optional.empty();
    return constant.isPresent() ? constant.get() : Patterns.of(word, quoted);
  }

  /** The one text of a word that only expands a variable, if that is known already. */
  Optional<String> constant(Word word) {
    String variable = Expansions.copiedVariable(word);
    Value value = variable == null ? null : walk.expansions.variable(variable).content().fixed();
    return Optional.ofNullable(value == null ? null : value.constant());
  }

  State narrow(State state, TestedVariable tested, int sorts) {
    String name = tested.name();
    return name.isEmpty() || name.equals("?") || name.equals("#") || tested.edit() != null
        ? state
        : state.narrow(
            walk.expansions.target(name), tested.mayBeEmpty() ? sorts | Narrowing.EMPTY : sorts);
  }
}
