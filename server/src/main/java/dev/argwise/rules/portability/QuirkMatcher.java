package dev.argwise.rules.portability;

import dev.argwise.catalog.Option;
import dev.argwise.catalog.Wildcards;
import dev.argwise.catalog.portability.Clause;
import dev.argwise.catalog.portability.Quirk;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.OptionUse;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds where a quirk applies in one reading of a command. */
final class QuirkMatcher {
  private final Invocation reading;
  private final List<Token> tokens;
  private final boolean operandsKnown;

  /**
   * @param operandsKnown false if the reading has gone astray, so that its operands mean nothing
   */
  QuirkMatcher(Invocation reading, boolean operandsKnown) {
    this.reading = reading;
    this.tokens = reading.tokens();
    this.operandsKnown = operandsKnown;
  }

  /** Leaves out the quirks that only give advice, and those of options that no word can spell. */
  static List<Quirk> possible(List<Quirk> quirks, List<Argument> words) {
    List<Quirk> possible = new ArrayList<>(0);
    for (int i = 0; i < quirks.size(); i++) {
      Quirk quirk = quirks.get(i);
      Clause first = quirk.clauses().get(0);
      if ((quirk.alike() || !quirk.effects().isEmpty())
          && (first.subject() != Clause.Subject.OPTION || maySpell(words, first.values()))) {
        possible.add(quirk);
      }
    }
    return possible;
  }

  private static boolean maySpell(List<Argument> words, List<String> options) {
    for (int i = 0; i < words.size(); i++) {
      String text = words.get(i).text();
      // The first word may be letters without a hyphen, as for tar and ps.
      boolean option = i == 0 || text.startsWith("-") || text.startsWith("+");
      for (int j = 0; option && j < options.size(); j++) {
        String name = options.get(j);
        if (name.length() == 2
            ? text.indexOf(name.charAt(1)) >= 0
            : text.regionMatches(0, name, 0, Math.min(3, name.length()))) {
          return true;
        }
      }
    }
    return false;
  }

  List<Spot> spots(Quirk quirk) {
    List<Spot> spots = candidates(quirk.clauses().get(0));
    for (int i = 1; i < quirk.clauses().size() && !spots.isEmpty(); i++) {
      Clause clause = quirk.clauses().get(i);
      if (isAboutCommand(clause, spots.get(0))) {
        spots = holds(clause) ? spots : List.of();
        continue;
      }
      List<Spot> kept = new ArrayList<>();
      for (Spot spot : spots) {
        if (holds(clause, spot)) {
          kept.add(spot);
        }
      }
      spots = kept;
    }
    return spots;
  }

  private List<Spot> candidates(Clause clause) {
    List<Spot> spots = new ArrayList<>(0);
    if (clause.subject() == Clause.Subject.OPERANDS) {
      return holds(clause) ? List.of(Spot.NAME) : spots;
    }
    boolean first = true;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean operand = token.kind() == Token.Kind.OPERAND && operandsKnown;
      boolean eligible =
          switch (clause.subject()) {
            case OPERAND -> operand;
            case FIRST_OPERAND -> operand && first;
            case FIRST_WORD -> i == 0;
            default -> false;
          };
      first &= !operand;
      if (eligible && clause.accepts(shape(token.argument()))) {
        spots.add(Spot.word(i));
      } else if (clause.subject() == Clause.Subject.OPTION && token.kind() == Token.Kind.OPTION) {
        for (OptionUse use : token.options()) {
          Option option = use.option().orElse(null);
          if (option != null && clause.values().contains(option.name())) {
            spots.add(new Spot(i, Optional.of(use)));
          }
        }
      }
    }
    return spots;
  }

  private static boolean isAboutCommand(Clause clause, Spot spot) {
    return switch (clause.subject()) {
      case WITH, WITHOUT, OPERANDS -> true;
      case OPERAND -> spot.option().isPresent();
      default -> false;
    };
  }

  private boolean holds(Clause clause) {
    if (clause.subject() == Clause.Subject.OPERAND) {
      return !candidates(clause).isEmpty();
    }
    if (clause.subject() == Clause.Subject.WITHOUT || clause.subject() == Clause.Subject.WITH) {
      boolean given = false;
      for (String option : clause.values()) {
        given |= reading.has(option);
      }
      // An expansion may hold the option that seems to be missing.
      boolean hidden = false;
      for (Token token : tokens) {
        hidden |= token.kind() == Token.Kind.EXPANDED_OPTIONS || token.isOpenOption();
      }
      return clause.subject() == Clause.Subject.WITH ? given : !given && !hidden;
    }
    int count = reading.tokens(Token.Kind.OPERAND).size();
    // An expansion may hold the operand that seems to be missing.
    boolean hidden = count == 0 && reading.first(Token.Kind.EXPANDED_OPTIONS) < tokens.size();
    return operandsKnown && clause.accepts(count) && !hidden;
  }

  private boolean holds(Clause clause, Spot spot) {
    Argument word = tokens.get(spot.index()).argument();
    Optional<String> attached =
        spot.option().isPresent() ? spot.option().get().attached() : Optional.empty();
    Token next = spot.index() + 1 < tokens.size() ? tokens.get(spot.index() + 1) : null;
    return switch (clause.subject()) {
      case BARE -> attached.isEmpty();
      case ATTACHED -> attached.isPresent();
      case LITERAL -> shape(word).indexOf(Wildcards.UNKNOWN) < 0;
      case WORD, OPERAND -> clause.accepts(shape(word));
      case NEXT -> clause.accepts(next == null ? Clause.NONE : shape(next.argument()));
      case AFTER_NEXT ->
          spot.index() + 2 < tokens.size()
              && clause.accepts(shape(tokens.get(spot.index() + 2).argument()));
      case ARGUMENT -> {
        if (attached.isPresent()) {
          yield clause.accepts(attached.get() + afterPrefix(word));
        }
        boolean given = next != null && next.kind() == Token.Kind.OPTION_ARGUMENT;
        yield clause.accepts(next != null && given ? shape(next.argument()) : Clause.NONE);
      }
      default -> throw new IllegalStateException(clause.subject() + " must come first in a quirk");
    };
  }

  /** The text of a word, with {@link Wildcards#UNKNOWN} for each expansion. */
  static String shape(Argument argument) {
    return argument.literal() ? argument.text() : argument.text() + afterPrefix(argument);
  }

  private static String afterPrefix(Argument argument) {
    if (argument.literal()) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    append(argument.word().parts(), text);
    // The placeholder of xargs is written out, and unknown all the same.
    return argument.word().isLiteral() || argument.appended()
        ? String.valueOf(Wildcards.UNKNOWN)
        : text.substring(Math.min(text.length(), argument.word().prefix().length()));
  }

  /** Whether an expansion gives the name of the script, as $(basename "$0") does. */
  private static boolean isScriptsName(WordPart part) {
    if (part instanceof WordPart.Substitution substitution
        && substitution.body().commands().size() == 1
        && substitution.body().commands().get(0) instanceof Command.Simple command
        && command.words().size() > 1) {
      Optional<WordPart.Parameter> last =
          command.words().get(command.words().size() - 1).parameter();
      return command.words().get(0).prefix().equals("basename")
          && last.isPresent()
          && last.get().name().equals("0");
    }
    return part instanceof WordPart.Parameter parameter
        && parameter.name().equals("0")
        && parameter.operator().equals("##");
  }

  private static void append(List<WordPart> parts, StringBuilder text) {
    for (WordPart part : parts) {
      if (part instanceof WordPart.Literal literal) {
        text.append(literal.text());
      } else if (part instanceof WordPart.Quoted quoted) {
        text.append(quoted.text());
      } else if (part instanceof WordPart.DoubleQuoted quoted) {
        append(quoted.parts(), text);
      } else {
        text.append(isScriptsName(part) ? "script" : String.valueOf(Wildcards.UNKNOWN));
      }
    }
  }
}
