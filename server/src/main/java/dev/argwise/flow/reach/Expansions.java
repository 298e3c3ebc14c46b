package dev.argwise.flow.reach;

import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values of variables and words. Expanding a word walks the commands within it. */
final class Expansions {
  private final Map<String, Value> variables = new HashMap<>();
  private final Map<String, Value> guesses = new HashMap<>();
  private final Walk walk;

  Expansions(Walk walk) {
    this.walk = walk;
    variables.put("OSTYPE", Value.SYSTEM_NAME);
    variables.put("MACHTYPE", Value.SYSTEM_NAME);
    variables.put("RUNNER_OS", Value.SYSTEM_NAME);
  }

  Value variable(String name) {
    if (name.equals("?")) {
      return Value.of(walk.lastStatus());
    }
    Value guess = guesses.get(name);
    if (guess == null) {
      guess = guess(name);
      guesses.put(name, guess);
    }
    Value value = variables.getOrDefault(name, guess);
    return value.kind() == Value.Kind.PLAIN && guess.kind() == Value.Kind.LIKELY_SYSTEM_NAME
        ? value.as(guess.kind())
        : value;
  }

  /** What the name of a variable suggests about its value. */
  private static Value guess(String name) {
    Status flag = SystemNames.guessPredicate(name);
    if (flag.tellsSystems()) {
      return Value.likelyFlag(flag);
    }
    return SystemNames.suggestsSystem(name)
        ? Value.UNKNOWN.as(Value.Kind.LIKELY_SYSTEM_NAME)
        : Value.UNKNOWN;
  }

  void assign(String name, Value value, Guard in, Branching branching) {
    variables.put(name, branching.assign(variables.getOrDefault(name, Value.EMPTY), value, in));
  }

  void replace(String name, Value value) {
    variables.put(name, value);
  }

  /** The value of a word; for one with an expansion, without the literal text before that. */
  Value of(Word word, Guard in) {
    String literal = word.literal().orElse(null);
    return literal != null ? Value.UNKNOWN : of(word.parts(), in);
  }

  /** The value of a word that is assigned or printed, from a position in its literal prefix. */
  Value whole(Word word, int from, Value expanded) {
    String literal = word.literal().orElse(null);
    if (literal != null) {
      return Value.of(literal.substring(from));
    }
    return word.prefix().length() > from ? expanded.blurredWith(Value.UNKNOWN) : expanded;
  }

  Value of(List<WordPart> parts, Guard in) {
    Value value = null;
    for (WordPart part : parts) {
      if (value != null) {
        value = value.blurredWith(of(part, in));
      } else if (!(part instanceof WordPart.Literal || part instanceof WordPart.Quoted)) {
        value = of(part, in);
      }
    }
    return value == null ? Value.UNKNOWN : value;
  }

  private Value of(WordPart part, Guard in) {
    if (part instanceof WordPart.DoubleQuoted quoted) {
      return of(quoted.parts(), in);
    } else if (part instanceof WordPart.Parameter parameter) {
      return of(parameter, in);
    } else if (part instanceof WordPart.Substitution substitution) {
      return walk.capture(substitution.body(), in);
    } else if (part instanceof WordPart.ProcessSubstitution substitution) {
      walk.capture(substitution.body(), in);
    } else if (part instanceof WordPart.Arithmetic arithmetic) {
      of(arithmetic.parts(), in);
    } else if (part instanceof WordPart.ExtendedGlob glob) {
      all(glob.alternatives(), in);
    } else if (part instanceof WordPart.Elements elements) {
      all(elements.words(), in);
    }
    return Value.UNKNOWN;
  }

  private Value of(WordPart.Parameter parameter, Guard in) {
    Value value = variable(parameter.name());
    if (parameter.subscript().isPresent()) {
      of(parameter.subscript().get(), in);
    }
    String operator = parameter.operator();
    if ((operator.endsWith("-") || operator.endsWith("=")) && parameter.operands().size() == 1) {
      Word operand = parameter.operands().get(0);
      value = value.orElse(whole(operand, 0, of(operand, in)));
      if (operator.endsWith("=")) {
        variables.put(parameter.name(), value);
      }
      return value;
    }
    all(parameter.operands(), in);
    if (!parameter.prefix().isEmpty()) {
      return Value.UNKNOWN;
    }
    // Comparisons ignore case, so a change of case changes nothing.
    boolean same = operator.isEmpty() || operator.startsWith(",") || operator.startsWith("^");
    return same ? value : value.blurredWith(Value.UNKNOWN);
  }

  static boolean isStatus(Word word) {
    return word.parameter().isPresent() && word.parameter().get().name().equals("?");
  }

  static boolean mentions(List<WordPart> parts, String text) {
    for (WordPart part : parts) {
      if ((part instanceof WordPart.Literal literal && literal.text().contains(text))
          || (part instanceof WordPart.DoubleQuoted quoted && mentions(quoted.parts(), text))) {
        return true;
      }
    }
    return false;
  }

  void all(List<Word> words, Guard in) {
    for (Word word : words) {
      of(word, in);
    }
  }
}
