package dev.argwise.rules;

import dev.argwise.catalog.Places;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.flow.Call;
import dev.argwise.syntax.WordPart;
import java.util.Optional;
import java.util.Set;

/** Recognises a script's author allowing for a utility that may be another than expected. */
final class Allowances {
  private Allowances() {}

  static boolean exist(Call call, Set<Platform> failing) {
    return call.expectsFailure()
        || canBeReplaced(call)
        || (!failing.contains(Platform.GNU) && filtersLinuxProgram(call));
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

  private static boolean filtersLinuxProgram(Call call) {
    Optional<RunsOn> system =
        call.feeder().isEmpty()
            ? Optional.empty()
            : call.catalog().places().of(Places.Sign.PROGRAM, call.feeder().get(0).text());
    return system.isPresent() && system.get().isSure(Platform.GNU);
  }
}
