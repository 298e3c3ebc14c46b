package dev.argwise.rules.portability;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Option;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.portability.Quirk;
import dev.argwise.invocation.CommandLine;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.OptionUse;
import dev.argwise.invocation.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds what the author of a command meant against each platform's options and quirks. */
final class Comparison {
  private final CommandLine line;
  private final Invocation meant;
  private final Set<Platform> platforms;
  private final List<Quirk> quirks;
  private final Map<String, Difference> differences = new LinkedHashMap<>();

  /** Whether to go on to the meanings of letters on a platform that refuses the command. */
  private boolean thorough;

  Comparison(CommandLine line, Invocation meant, Set<Platform> platforms, List<Quirk> quirks) {
    this.line = line;
    this.meant = meant;
    this.platforms = platforms;
    this.quirks = quirks;
  }

  /** What to tell the author. */
  List<Difference> differences() {
    List<Quirk> possible = QuirkMatcher.possible(quirks, line.arguments());
    boolean plain = possible.isEmpty() && meant.first(Token.Kind.OPTION) == meant.tokens().size();
    for (Platform platform : plain ? Set.<Platform>of() : platforms) {
      Grammar grammar = line.grammar(platform).orElse(null);
      if (grammar != null && grammar.style() != Grammar.Style.ECHO) {
        Set<String> settled = new HashSet<>();
        applyQuirks(possible, platform, grammar, settled);
        compareOptions(platform, grammar, settled);
      }
    }
    return new ArrayList<>(differences.values());
  }

  /** Whether every platform reads a word as it is meant, whatever else is wrong. */
  boolean agreeOn(int index) {
    thorough = true;
    for (Difference difference : differences()) {
      for (Spot spot : difference.spots()) {
        if (spot.index() == index) {
          return false;
        }
      }
    }
    return true;
  }

  /** The first quirk that applies to a spot settles it. */
  private void applyQuirks(
      List<Quirk> possible, Platform platform, Grammar grammar, Set<String> settled) {
    QuirkMatcher matcher = null;
    for (int i = 0; i < possible.size(); i++) {
      Quirk quirk = possible.get(i);
      Quirk.Effect effect =
          quirk.effects().getOrDefault(platform, quirk.effects().get(platform.system()));
      if (effect == null && !quirk.alike()) {
        continue;
      }
      if (matcher == null) {
        Invocation reading = line.readOn(platform, false).orElseThrow();
        matcher = new QuirkMatcher(reading, findsTheOperands(reading, grammar));
      }
      List<Spot> spots = matcher.spots(quirk);
      if (spots.isEmpty()
          || settled.contains(Spot.word(spots.get(0).index()).key())
          || !settled.add(spots.get(0).key())) {
        continue;
      }
      if (effect != null
          && (effect.kind() != Quirk.Effect.Kind.DIFFERS
              || (isContested(quirk) && (thorough || !lacksAnOption(grammar))))) {
        Difference difference = at(spots.get(0));
        difference.explainBy(quirk);
        for (Spot spot : spots) {
          difference.add(spot, platform, effect.phrase());
        }
      }
    }
  }

  /** Whether the platform's operands are not, in fact, options or their arguments. */
  private boolean findsTheOperands(Invocation reading, Grammar grammar) {
    for (int i = 0; i < reading.tokens().size(); i++) {
      Token token = reading.tokens().get(i);
      boolean meantOption = meant.tokens().get(i).kind() == Token.Kind.OPTION;
      boolean unknown = token.kind() == Token.Kind.OPTION && token.hasUnknownOption();
      if (meantOption ? token.kind() == Token.Kind.OPERAND : token.kind() == Token.Kind.OPTION) {
        return false;
      } else if (unknown && grammar.style() != Grammar.Style.FIND && takesNextWord(i)) {
        return false;
      }
    }
    return true;
  }

  private boolean takesNextWord(int index) {
    List<OptionUse> uses = meant.tokens().get(index).options();
    return uses.isEmpty() || uses.get(uses.size() - 1).wordsTaken() > 0 || !uses.get(0).known();
  }

  /** Whether the author had the usual meaning of an option in mind, and not the quirk's. */
  private boolean isContested(Quirk quirk) {
    return !quirk.effects().containsKey(meant.platform());
  }

  private void compareOptions(Platform platform, Grammar grammar, Set<String> settled) {
    boolean scansOn =
        grammar.style() == Grammar.Style.FIND
            || grammar.order() == Grammar.Order.PERMUTES
            || grammar.order() == Grammar.Order.MIXES;
    // Where the platform stops at an operand, option-after-operand has said what matters.
    int end = scansOn ? meant.tokens().size() : meant.first(Token.Kind.OPERAND);

    for (int i = 0; i < end; i++) {
      Token token = meant.tokens().get(i);
      if (token.kind() != Token.Kind.OPTION
          || (!settled.isEmpty() && settled.contains(Spot.word(i).key()))) {
        continue;
      }
      for (int j = 0; j < token.options().size(); j++) {
        OptionUse use = token.options().get(j);
        Option usual = use.known() ? use.option().orElse(null) : definitionAnywhere(use.name());
        if (usual == null || use.name().startsWith("+")) {
          break;
        }
        Option own = definition(grammar, use.name());
        String phrase = null;
        if (own == null) {
          phrase = grammar.complete() ? lacks(grammar, use.name()) : null;
        } else if (use.known()
            && !settled.contains(use.name())
            && !isSwitchWithValue(use, own, grammar)) {
          phrase = otherArity(use, own, j == token.options().size() - 1);
          phrase = phrase == null || thorough || !lacksAnOption(grammar) ? phrase : null;
        }
        if (own != null
            && own.arity() == Option.Arity.REQUIRED
            && grammar.complete()
            && use.name().length() == 2
            && isEqualsAndNumber(use.attached().orElse(""))) {
          phrase = "takes the = after " + use.name() + Difference.STRAY_EQUALS;
        }
        if (phrase != null) {
          Spot spot = new Spot(i, Optional.of(use));
          at(spot).add(spot, platform, phrase);
        }
        if (!use.known() && usual.arity() != Option.Arity.NONE) {
          break;
        }
      }
    }
  }

  private static boolean isEqualsAndNumber(String argument) {
    return argument.length() > 1
        && argument.charAt(0) == '='
        && Character.isDigit(argument.charAt(1));
  }

  /** A command that is refused outright needs rewriting; what its other letters mean can wait. */
  private boolean lacksAnOption(Grammar grammar) {
    for (Token token : meant.tokens()) {
      for (OptionUse use : token.options()) {
        if (grammar.complete()
            && use.option().isPresent()
            && definition(grammar, use.name()) == null) {
          return true;
        }
      }
    }
    return false;
  }

  private static String lacks(Grammar grammar, String name) {
    boolean primary =
        grammar.style() == Grammar.Style.FIND && name.length() > 2 && !name.startsWith("--");
    return (primary ? "has no " : "has no option ") + name;
  }

  private static @Nullable String otherArity(OptionUse use, Option own, boolean endsWord) {
    boolean separate = use.wordsTaken() > 0;
    boolean given = separate || use.attached().isPresent();
    return switch (own.arity()) {
      case NONE -> given ? "takes no argument after " + use.name() : null;
      case REQUIRED, TWO -> given ? null : "takes an argument after " + use.name();
      case OPTIONAL -> {
        if (separate) {
          yield "takes an argument for " + use.name() + " only in the same word";
        }
        yield given || endsWord
            ? null
            : "takes the letters after " + use.name() + " for its argument";
      }
    };
  }

  private static @Nullable Option definition(Grammar grammar, String name) {
    Option exact = grammar.options().get(name);
    if (exact == null && grammar.abbreviates() && name.startsWith("--")) {
      for (Option option : grammar.options().values()) {
        if (option.name().startsWith(name)) {
          return option;
        }
      }
    }
    return exact;
  }

  private @Nullable Option definitionAnywhere(String name) {
    for (Grammar grammar : line.utility().programs().values()) {
      Option option = grammar.options().get(name);
      if (option != null) {
        return option;
      }
    }
    return null;
  }

  private Difference at(Spot spot) {
    Difference difference = differences.get(spot.key());
    if (difference == null) {
      difference = new Difference();
      differences.put(spot.key(), difference);
    }
    return difference;
  }

  /** Tools written in Go and the like take --switch=false. */
  private static boolean isSwitchWithValue(OptionUse use, Option own, Grammar grammar) {
    return !grammar.complete()
        && own.arity() == Option.Arity.NONE
        && use.name().startsWith("--")
        && use.attached().isPresent();
  }
}
