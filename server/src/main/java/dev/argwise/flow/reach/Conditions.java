package dev.argwise.flow.reach;

import dev.argwise.syntax.Condition;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.List;

/** What the expressions of test, [[ ]], (( )) and case say about the system. */
final class Conditions {
  private final Expansions expansions;

  Conditions(Expansions expansions) {
    this.expansions = expansions;
  }

  Status of(Condition condition, Guard in) {
    if (condition instanceof Condition.Unary unary) {
      return unary(unary.operator(), unary.operand(), expansions.of(unary.operand(), in));
    } else if (condition instanceof Condition.Binary binary) {
      Value left = expansions.of(binary.left(), in);
      Value right = expansions.of(binary.right(), in);
      return binary(binary.left(), left, binary.operator(), binary.right(), right);
    } else if (condition instanceof Condition.Not not) {
      return of(not.operand(), in).not();
    } else if (condition instanceof Condition.All all) {
      Status status = Status.TRUE;
      for (Condition operand : all.operands()) {
        status = status.and(of(operand, in.and(status.ok())));
      }
      return status;
    }
    Status status = Status.FALSE;
    for (Condition operand : ((Condition.Any) condition).operands()) {
      status = status.or(of(operand, in.and(status.failed())));
    }
    return status;
  }

  /** The status of test or [, given its words from the name on, and their values. */
  static Status ofTest(List<Word> words, List<Value> values) {
    int end = words.size() - (text(words.get(words.size() - 1)).equals("]") ? 1 : 0);
    Status any = Status.FALSE;
    Status all = Status.TRUE;
    int start = 1;
    for (int i = 1; i <= end; i++) {
      String word = i < end ? text(words.get(i)) : "-o";
      if (i == end || (i > start && (word.equals("-a") || word.equals("-o")))) {
        all = all.and(primary(words, values, start, i));
        start = i + 1;
        if (word.equals("-o")) {
          any = any.or(all);
          all = Status.TRUE;
        }
      }
    }
    return any;
  }

  private static Status primary(List<Word> words, List<Value> values, int start, int end) {
    // Groups are flattened, which is right for the usual ones: around a comparison or an -o list.
    if (end - start > 3 && text(words.get(start)).equals("(")) {
      start++;
    }
    if (end - start > 3 && text(words.get(end - 1)).equals(")")) {
      end--;
    }
    boolean negated = end - start > 1 && text(words.get(start)).equals("!");
    int at = negated ? start + 1 : start;
    Status status =
        switch (end - at) {
          case 1 -> unary("-n", words.get(at), values.get(at));
          case 2 -> unary(text(words.get(at)), words.get(at + 1), values.get(at + 1));
          case 3 ->
              binary(
                  words.get(at),
                  values.get(at),
                  text(words.get(at + 1)),
                  words.get(at + 2),
                  values.get(at + 2));
          default -> Status.UNKNOWN;
        };
    return negated ? status.not() : status;
  }

  private static Status unary(String operator, Word operand, Value value) {
    return switch (operator) {
      case "-z" -> value.matches("");
      case "-n" -> value.matches("").not();
      case "-x" ->
          operand.prefix().contains("bin/")
              ? Probes.lookUp(operand.prefix())
              : SystemNames.hasFile(operand.prefix()).under(value.probes());
      case "-d", "-e", "-f", "-h", "-L", "-r", "-s", "-w" ->
          SystemNames.hasFile(operand.prefix()).under(value.probes());
      default -> Status.UNKNOWN;
    };
  }

  private static Status binary(
      Word left, Value leftValue, String operator, Word right, Value rightValue) {
    Status equal = Status.either(leftValue.probes().or(rightValue.probes()));
    if (operator.equals("=~")) {
      return right.literal().isPresent() ? finds(leftValue, text(right)) : equal;
    }
    String constant = right.prefix().isEmpty() ? rightValue.constant() : null;
    if (!removed(left).isEmpty() && right.parameter().isPresent()) {
      equal = leftValue.matches("*" + removed(left) + "*").not();
    } else if (!removed(right).isEmpty() && left.parameter().isPresent()) {
      equal = rightValue.matches("*" + removed(right) + "*").not();
    } else if (constant != null && leftValue.kind() == Value.Kind.SYSTEM_NAME) {
      equal = leftValue.matches(constant);
    } else if (left.literal().isPresent()) {
      equal = matches(right, rightValue, left);
    } else {
      equal = matches(left, leftValue, right).under(rightValue.probes());
    }
    return switch (operator) {
      case "=", "==", "-eq" -> equal;
      case "!=", "-ne" -> equal.not();
      case "-gt" -> text(right).equals("0") ? equal.not() : Status.either(equal.after());
      default -> Status.either(equal.after());
    };
  }

  /** The pattern in <code>${OSTYPE#darwin}</code>, which is compared with the whole value. */
  private static String removed(Word word) {
    WordPart.Parameter parameter = word.parameter().orElse(null);
    return parameter == null
            || parameter.operands().isEmpty()
            || "#%/".indexOf(parameter.operator().charAt(0)) < 0
        ? ""
        : text(parameter.operands().get(0));
  }

  /** Whether a word matches a pattern; a literal prefix on both, as in "x$os" = xDarwin, aside. */
  static Status matches(Word subject, Value value, Word pattern) {
    if (!pattern.parts().isEmpty()
        && pattern.parts().get(0) instanceof WordPart.ExtendedGlob glob) {
      Status any = Status.FALSE;
      for (Word alternative : glob.alternatives()) {
        any = any.or(matches(subject, value, alternative));
      }
      return glob.operator() == '!' ? any.not() : any;
    }
    String glob = pattern.literal().orElse(null);
    if (glob == null || subject.literal().isPresent()) {
      return Status.either(value.probes());
    }
    String padding = subject.prefix();
    return value.matches(glob.startsWith(padding) ? glob.substring(padding.length()) : glob);
  }

  /** Whether a regular expression finds something in a value. */
  static Status finds(Value value, String regex) {
    Status any = Status.FALSE;
    for (String glob : Patterns.fromRegex(regex)) {
      any = any.or(value.matches(glob));
    }
    return any;
  }

  /** The status of ((flag)), ((!flag)) or ((flag == 1)). */
  Status of(WordPart.Arithmetic expression) {
    StringBuilder source = new StringBuilder();
    for (WordPart part : expression.parts()) {
      if (part instanceof WordPart.Literal literal) {
        source.append(literal.text());
      } else {
        source.append(part instanceof WordPart.Parameter parameter ? parameter.name() : "?");
      }
    }
    String text = source.toString().replace(" ", "");
    int equals = text.indexOf("==");
    if (equals > 0) {
      String number = text.substring(equals + 2);
      Value value = expansions.variable(text.substring(0, equals));
      return number.equals("0") || number.equals("1") ? value.matches(number) : Status.UNKNOWN;
    }
    return text.startsWith("!")
        ? expansions.variable(text.substring(1)).isTrue().not()
        : expansions.variable(text).isTrue();
  }

  private static String text(Word word) {
    return word.literal().orElse("");
  }
}
