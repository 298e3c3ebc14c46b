package dev.argwise.rules;

import dev.argwise.catalog.Clue;
import dev.argwise.catalog.Places;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.catalog.Systems;
import dev.argwise.flow.Call;
import dev.argwise.invocation.Argument;
import dev.argwise.rules.bash.OtherShells;
import dev.argwise.syntax.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Reads the words of the tests around a command, where the analysis cannot follow their values. */
final class Guards {
  /** Words that show a function to run on other systems than the one that it names. */
  private static final Set<String> ASKING = Set.of("is", "has", "if", "or", "check", "detect");

  private static final Set<String> NEGATING = Set.of("not", "non", "no", "false", "z", "ne");

  private Guards() {}

  /** Whether the words of its guards show that it does not run on some platforms. */
  static boolean keepAway(Call call, Set<Platform> failing) {
    return followsInquiry(call)
        || isForOthers(call, failing)
        || (!failing.contains(Platform.GNU)
            && (asksForGnu(call) || Collections.disjoint(systemsOfPrograms(call), failing)));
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

  /**
   * Whether it is a builtin of another shell than sh may be, as builtin and a test for zsh show.
   */
  static boolean isForAnotherShell(Call call) {
    if (!call.isBuiltin()) {
      return false;
    }
    return OtherShells.run(call)
        || (call.dialect() == Dialect.SH
            && !call.command().words().isEmpty()
            && call.command().words().get(0).prefix().equals("builtin"));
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

  /** Whether a test around it compares what the shell says of the utility's name. */
  static boolean isAskedFor(Call call) {
    String name = call.utility().orElseThrow().name();
    for (String guard : call.guards()) {
      if (guard.replace("\"", "").contains("type -t " + name + ")")) {
        return true;
      }
    }
    return false;
  }

  /** Whether it runs only after the same utility has succeeded with some option or construct. */
  static boolean tried(Call call, String text) {
    String name = call.utility().orElseThrow().name();
    for (String guard : call.guards()) {
      int at = guard.indexOf(name + " ");
      if (at >= 0 && !guard.contains("!") && guard.indexOf(text, at + name.length()) > 0) {
        return true;
      }
    }
    return false;
  }

  /** What fails on GNU alone is soon noticed, unless it stands in the else that GNU never takes. */
  static boolean isElseForBsd(Call call, Set<Platform> failing) {
    if (!failing.contains(Platform.GNU) || failing.contains(Platform.MACOS)) {
      return false;
    }
    for (String guard : call.guards()) {
      if (guard.startsWith("! ")) {
        return true;
      }
    }
    return false;
  }

  /** Whether it only runs when someone asks the script to trace or to time itself. */
  static boolean isForDebugging(Call call) {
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

  /** As a flag such as HAVE_GNU_DATE does, whichever of its values stands for yes. */
  private static boolean asksForGnu(Call call) {
    for (String guard : call.guards()) {
      if (guard.contains("GNU")) {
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
   * The platforms that have the programs which feed it, and those that the tests around it name.
   */
  static Set<Platform> systemsOfPrograms(Call call) {
    List<String> names = requiredByGuards(call);
    List<List<Argument>> pipeline = call.pipelineSoFar();
    for (List<Argument> command : pipeline.subList(1, pipeline.size())) {
      names.add(command.get(0).text());
    }
    for (String name : names) {
      Optional<RunsOn> system = call.catalog().places().of(Places.Sign.PROGRAM, name);
      if (system.isPresent() && system.get().isSure(Platform.GNU)) {
        return system.get().targets();
      }
    }
    return EnumSet.allOf(Platform.class);
  }
}
