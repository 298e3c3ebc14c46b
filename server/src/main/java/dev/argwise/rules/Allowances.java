package dev.argwise.rules;

import dev.argwise.catalog.Clue;
import dev.argwise.catalog.Places;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Role;
import dev.argwise.catalog.RunsOn;
import dev.argwise.catalog.Systems;
import dev.argwise.flow.Call;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Recognises a script's author allowing for a utility that may be another than expected. */
final class Allowances {
  /** Words that show a function to run on other systems than the one that it names. */
  private static final Set<String> ASKING = Set.of("is", "has", "if", "or", "check", "detect");

  private static final Set<String> NEGATING = Set.of("not", "non", "no", "false", "z", "ne");

  private Allowances() {}

  /** How likely a command is to run, and to matter, on some platforms where it goes wrong. */
  static Grounds.Chance chanceOf(Call call, Set<Platform> failing) {
    if (exist(call, failing)) {
      return Grounds.Chance.REMOTE;
    } else if (isForDebugging(call) || call.hidesErrors()) {
      return Grounds.Chance.IN_SMALL_PROJECT;
    }
    return call.isInIdleFunction() ? Grounds.Chance.WHEN_SOURCED : Grounds.Chance.LIKELY;
  }

  private static boolean exist(Call call, Set<Platform> failing) {
    return call.expectsFailure() || canBeReplaced(call) || keepAway(call, failing);
  }

  /** Whether the words of its guards show that it does not run on some platforms. */
  static boolean keepAway(Call call, Set<Platform> failing) {
    return followsInquiry(call)
        || isForOthers(call, failing)
        || (!failing.contains(Platform.GNU) && (needsLinuxProgram(call) || asksForGnu(call)));
  }

  /** As a flag such as HAVE_GNU_DATE does, whichever of its values stands for yes. */
  private static boolean asksForGnu(Call call) {
    for (String guard : call.guards()) {
      if (guard.contains("GNU")) {
        return true;
      }
    }
    return false;
  }

  /** As with TAR=${TAR:-tar}, which lets the users of a Mac name gtar. */
  private static boolean canBeReplaced(Call call) {
    Optional<WordPart.Parameter> parameter =
        call.isIndirect() && !call.command().words().isEmpty()
            ? call.command().words().get(0).parameter()
            : Optional.empty();
    String text = call.source().text();
    return parameter.isPresent()
        && (text.contains("${" + parameter.get().name() + ":-")
            || text.contains("${" + parameter.get().name() + ":="));
  }

  /**
   * Whether the nearest test or function that names any system keeps the failing ones out, as
   * freebsd_prefix does.
   */
  static boolean isForOthers(Call call, Set<Platform> failing) {
    List<String> guards = call.guards();
    for (int i = 0; i < guards.size(); i++) {
      List<String> words = wordsOf(guards.get(i));
      int named = 0;
      for (String word : words) {
        Clue clue = call.catalog().clues().ofPredicate(word);
        named |= clue.tellsSystems() ? clue.ifTrue() : 0;
      }
      if (named != 0) {
        boolean asks = guards.get(i).endsWith("()") && !Collections.disjoint(words, ASKING);
        boolean negated = guards.get(i).contains("!") || !Collections.disjoint(words, NEGATING);
        // Who says Linux means GNU, unless nothing else fails.
        int meant =
            failing.size() > 1 && named != Systems.BUSYBOX ? named & ~Systems.BUSYBOX : named;
        return !asks
            && (Systems.of(failing) & (negated ? ~named & ~Systems.BUSYBOX : meant)) == 0
            && (!negated || (Systems.of(failing) & named) != 0);
      }
    }
    return false;
  }

  /** Whether it stands in the else of a test for Linux, where it may be for any system at all. */
  static boolean isForAnotherSystem(Call call) {
    return call.isInBranch()
        && ((call.systems() & Systems.GNU) == 0 || isForOthers(call, Set.of(Platform.GNU)));
  }

  /** Whether it is written for another shell than sh may be, as builtin and a test for zsh show. */
  static boolean isForAnotherShell(Call call) {
    for (String guard : call.guards()) {
      if (guard.contains("ZSH_") || guard.contains("KSH_") || guard.contains("POSH_")) {
        return true;
      }
    }
    return call.dialect() == Dialect.SH
        && !call.command().words().isEmpty()
        && call.command().words().get(0).prefix().equals("builtin");
  }

  /** Those of some variants of GNU that can get past the tests around it, as one for yum. */
  static Set<String> reaching(Call call, Set<String> variants) {
    for (String name : variants.isEmpty() ? List.<String>of() : requiredByGuards(call)) {
      Optional<RunsOn> system = call.catalog().places().of(Places.Sign.PROGRAM, name);
      if (system.isPresent() && !system.get().variants().isEmpty()) {
        // A program says nothing of the release of mawk.
        boolean old = variants.contains("old-mawk") && system.get().variants().contains("mawk");
        return old || !Collections.disjoint(system.get().variants(), variants)
            ? variants
            : Set.of();
      }
    }
    return variants;
  }

  /** The words of the tests that must hold for it to run. */
  private static List<String> requiredByGuards(Call call) {
    List<String> words = new ArrayList<>();
    for (String guard : call.guards()) {
      if (!guard.contains("!") && !guard.contains("-z")) {
        words.addAll(List.of(guard.replace("\"", "").replace(')', ' ').split(" ", -1)));
      }
    }
    return words;
  }

  /** Whether it only runs when someone asks the script to trace or to time itself. */
  private static boolean isForDebugging(Call call) {
    for (String guard : call.guards()) {
      String lower = guard.toLowerCase(Locale.ROOT);
      if (!lower.contains("!")
          && !lower.contains("||")
          && (lower.contains("debug") || lower.contains("profiler"))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the platforms take an option for the argument of another, and still find the script and
   * the files. So sed -i -e works on a Mac, and only leaves a backup behind.
   */
  static boolean stillWorks(Call call, Set<Platform> failing) {
    List<Token> meant = call.invocation().orElseThrow().tokens();
    boolean swallowed = false;
    for (Platform platform : failing) {
      Invocation reading = call.readingOn(platform).orElse(null);
      for (int i = 0; reading != null && i < meant.size(); i++) {
        Token read = reading.tokens().get(i);
        if (meant.get(i).kind() == Token.Kind.OPTION
            && read.kind() == Token.Kind.OPTION_ARGUMENT
            && meant.get(i).options().size() == 1
            && i + 1 < meant.size()
            && meant.get(i + 1).kind() == Token.Kind.OPTION_ARGUMENT
            && reading.tokens().get(i + 1).role() == Role.SCRIPT) {
          swallowed = true;
          i++;
        } else if (meant.get(i).kind() == Token.Kind.DELIMITER
            && read.kind() == Token.Kind.OPTION_ARGUMENT) {
          swallowed = true;
        } else if (read.kind() != meant.get(i).kind() || read.hasUnknownOption()) {
          return false;
        }
      }
    }
    return swallowed;
  }

  private static List<String> wordsOf(String text) {
    List<String> words = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = start;
      while (end < text.length() && Character.isLetter(text.charAt(end))) {
        end++;
      }
      if (end > start) {
        words.add(text.substring(start, end).toLowerCase(Locale.ROOT));
      }
    }
    return words;
  }

  /**
   * Whether the command, one that feeds it or a test around it names a program that only Linux has.
   */
  private static boolean needsLinuxProgram(Call call) {
    List<String> names = new ArrayList<>(List.of(call.name().text()));
    for (List<Argument> command : call.pipelineSoFar()) {
      names.add(command.get(0).text());
    }
    names.addAll(requiredByGuards(call));
    for (String name : names) {
      Optional<RunsOn> system = call.catalog().places().of(Places.Sign.PROGRAM, name);
      if (system.isPresent() && system.get().isSure(Platform.GNU)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a test around it has asked the same utility for its help or its version. */
  private static boolean followsInquiry(Call call) {
    String name = call.utility().orElseThrow().name();
    for (String guard : call.guards()) {
      if (guard.contains(name + " --help") || guard.contains(name + " --version")) {
        return true;
      }
    }
    return false;
  }
}
