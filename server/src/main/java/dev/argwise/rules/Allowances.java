package dev.argwise.rules;

import dev.argwise.catalog.Habit;
import dev.argwise.catalog.Places;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Role;
import dev.argwise.catalog.RunsOn;
import dev.argwise.catalog.Systems;
import dev.argwise.flow.Call;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.WordPart;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Recognises a script's author allowing for a utility that may be another than expected. */
final class Allowances {
  private Allowances() {}

  /** How likely a command is to run, and to matter, on some platforms where it goes wrong. */
  static Grounds.Chance chanceOf(Call call, Set<Platform> failing) {
    if (Guards.keepAway(call, failing)) {
      // Where the analysis has told the systems apart, it knows better than any word.
      int both = Systems.GNU | Systems.MACOS;
      return (call.systems() & both) == both ? Grounds.Chance.UNREACHED : Grounds.Chance.REMOTE;
    } else if (call.expectsFailure() && call.conditionOf().isPresent() && !isQuestion(call)) {
      return Grounds.Chance.UNREACHED;
    } else if (call.expectsFailure() || canBeReplaced(call) || needsLinux(call, failing)) {
      return Grounds.Chance.REMOTE;
    } else if (Guards.isForDebugging(call)
        || call.hidesErrors()
        || Guards.isElseForBsd(call, failing)) {
      return Grounds.Chance.IN_SCRATCH_FOLDER;
    }
    return call.isInIdleFunction() ? Grounds.Chance.WHEN_SOURCED : Grounds.Chance.LIKELY;
  }

  /** The failure of grep is an answer, so a test of it is not there to catch a fault. */
  private static boolean isQuestion(Call call) {
    return call.catalog().describe(call.utility().orElseThrow().name()).is(Habit.ANSWERS);
  }

  /** Whether it fails on Macs, and is a program for Linux or works with one. */
  private static boolean needsLinux(Call call, Set<Platform> failing) {
    Optional<RunsOn> own = call.catalog().places().of(Places.Sign.PROGRAM, call.name().text());
    return !failing.contains(Platform.GNU)
        && (Systems.of(failing) & ~Systems.BUSYBOX) != 0
        && ((own.isPresent() && own.get().isSure(Platform.GNU))
            || !Guards.systemsOfPrograms(call).contains(Platform.MACOS));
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

  /** Whether the script knows of that backup, whose name ends in -e, and removes it. */
  static boolean removesBackup(Call call, Set<Platform> failing) {
    String text = stillWorks(call, failing) ? call.source().text() : "";
    for (String end : List.of("-e\n", "-e\"\n")) {
      for (int at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) {
        if (text.substring(text.lastIndexOf('\n', at) + 1, at).stripLeading().startsWith("rm ")) {
          return true;
        }
      }
    }
    return false;
  }
}
