package dev.argwise.rules.bash;

import dev.argwise.flow.Facts;
import dev.argwise.flow.walk.Program;
import dev.argwise.rules.bash.BashFeatures.Found;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.List;

/** The operators and subscripts of a parameter expansion that bash 3.2 lacks. */
final class NewExpansions {
  private NewExpansions() {}

  static void check(Facts facts, Program.Expanded expanded, List<Found> found) {
    WordPart.Parameter parameter = expanded.parameter();
    String operator = parameter.operator();
    List<Word> operands = parameter.operands();
    Feature feature;
    if (operator.startsWith("^") || operator.startsWith(",")) {
      feature = new Feature("${name" + operator + "}", "4.0", "use tr");
    } else if (operator.equals("@") && isTransformation(facts.source().text(), parameter)) {
      feature = new Feature("${name@operator}", "4.4", "use printf %q");
    } else if (operator.equals(":")
        && operands.size() == 2
        && operands.get(1).prefix().strip().startsWith("-")
        && !parameter.isList()) {
      feature = new Feature("a negative length", "4.2", "use ${name%?}");
    } else if (parameter.subscript().isPresent() && isNegative(parameter.selector())) {
      feature = new Feature("a negative index", "4.2", "count from ${#name[@]}");
    } else {
      return;
    }
    found.add(new Found(parameter.span(), feature, facts.systemsAt(expanded)));
  }

  static boolean isNegative(String subscript) {
    return subscript.length() == 2
        && subscript.startsWith("-")
        && Character.isDigit(subscript.charAt(1));
  }

  /** ${!prefix@} is old, and the parser gives the forms that it does not know this operator too. */
  private static boolean isTransformation(String text, WordPart.Parameter parameter) {
    return text.startsWith("@", parameter.end() - 3)
        && "QEPAaKkUuL".indexOf(text.charAt(parameter.end() - 2)) >= 0;
  }
}
