package dev.argwise.invocation;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Systems;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Works out what the author of a command meant, where platforms would disagree or all refuse. */
final class Intent {
  private static final List<Platform> PLATFORMS = Platform.systems();

  private Intent() {}

  static Optional<Invocation> of(CommandLine line, Set<Platform> likely) {
    int first = Systems.of(likely);
    Invocation best = null;
    int fewest = Integer.MAX_VALUE;
    for (int turn = 0; turn < 2 * PLATFORMS.size() && fewest > 0; turn++) {
      Platform platform = PLATFORMS.get(turn % PLATFORMS.size());
      Grammar grammar =
          ((first & Systems.of(platform)) != 0) == (turn < PLATFORMS.size())
              ? line.grammar(platform).orElse(null)
              : null;
      if (grammar != null) {
        Invocation reading = withDisguisedOperands(line, read(line, platform, grammar, Set.of()));
        int oddities = oddities(reading);
        if (oddities < fewest) {
          best = reading;
          fewest = oddities;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static Invocation read(
      CommandLine line, Platform platform, Grammar grammar, Set<Argument> disguised) {
    return line.read(platform, grammar, grammar.order() != Grammar.Order.ENDS, disguised);
  }

  private static Invocation withDisguisedOperands(CommandLine line, Invocation reading) {
    Set<Argument> disguised = DisguisedOperands.in(line, reading);
    return disguised.isEmpty()
        ? reading
        : read(line, reading.platform(), reading.grammar(), disguised);
  }

  /** Counts the signs that the command was written for another platform. */
  private static int oddities(Invocation reading) {
    int count = 0;
    for (Token token : reading.tokens()) {
      if (token.kind() == Token.Kind.OPTION
          ? token.hasUnknownOption() && reading.grammar().complete()
          : isOdd(token)) {
        count++;
      }
    }
    return count;
  }

  /** The suffix of BSD sed -i and the format of BSD stat -f, when GNU takes them for operands. */
  private static boolean isOdd(Token token) {
    if (token.kind() != Token.Kind.OPERAND) {
      return false;
    }
    Argument argument = token.argument();
    return switch (token.role()) {
      case SCRIPT -> argument.is("") || argument.text().startsWith(".");
      case FILE -> argument.is("") || argument.text().startsWith("%");
      default -> false;
    };
  }
}
