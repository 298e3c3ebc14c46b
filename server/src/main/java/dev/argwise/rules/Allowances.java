package dev.argwise.rules;

import dev.argwise.catalog.Clue;
import dev.argwise.catalog.Places;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.catalog.Systems;
import dev.argwise.flow.Call;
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

  static boolean exist(Call call, Set<Platform> failing) {
    return call.expectsFailure()
        || canBeReplaced(call)
        || followsInquiry(call)
        || isForOthers(call, failing)
        || (!failing.contains(Platform.GNU) && needsLinuxProgram(call));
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
        boolean asks = i == guards.size() - 1 && !Collections.disjoint(words, ASKING);
        boolean negated = guards.get(i).contains("!") || !Collections.disjoint(words, NEGATING);
        return !asks
            && (Systems.of(failing) & (negated ? ~named & ~Systems.BUSYBOX : named)) == 0
            && (!negated || (Systems.of(failing) & named) != 0);
      }
    }
    return false;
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

  /** Whether the utility is one that only Linux has any use for, or reads the output of one. */
  private static boolean needsLinuxProgram(Call call) {
    for (String name : call.pipelineSoFar()) {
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
