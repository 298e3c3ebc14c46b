package dev.argwise.rules;

import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Systems;
import dev.argwise.flow.Facts;
import dev.argwise.rules.bash.BashFeatures;
import dev.argwise.rules.bash.Feature;
import dev.argwise.rules.bash.VersionTests;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Shebang;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A feature of bash 4 or later, where macOS has bash 3.2. */
final class NonportableBash implements Rule {
  @Override
  public RuleId id() {
    return RuleId.NONPORTABLE_BASH;
  }

  @Override
  public void check(Facts facts, RuleSettings settings, List<Finding> findings) {
    List<BashFeatures.Found> features =
        facts.dialect() == Dialect.BASH ? BashFeatures.in(facts) : List.of();
    if (features.isEmpty() || VersionTests.occurIn(facts.source().text())) {
      return;
    }
    Optional<Shebang> shebang = Shebang.of(facts.source().text());
    String path =
        shebang.isEmpty() || shebang.get().fields().isEmpty()
            ? ""
            : shebang.get().fields().get(0).text();
    // A Mac has a bash at such a path only if someone has installed one.
    if (path.startsWith("/usr/local/") || path.startsWith("/opt/")) {
      return;
    }
    // env finds the newer bash that Homebrew installs.
    boolean system = shebang.isEmpty() || path.equals("/bin/bash");
    for (BashFeatures.Found use : features) {
      Set<Platform> macs = EnumSet.noneOf(Platform.class);
      for (Platform platform : Systems.toJudge(use.systems(), settings.targets())) {
        if (platform.system() == Platform.MACOS) {
          macs.add(platform);
        }
      }
      if (!macs.isEmpty()) {
        Feature feature = use.feature();
        String message =
            "macOS has bash 3.2, and "
                + feature.name()
                + " needs bash "
                + feature.since()
                + "; test BASH_VERSINFO, or "
                + feature.advice();
        findings.add(
            new Finding(
                id(),
                system ? Severity.WARNING : Severity.INFO,
                use.span(),
                message,
                List.of(),
                List.of(),
                new Grounds(
                    macs,
                    Set.of(),
                    "bash",
                    shebang.isEmpty() ? Grounds.Chance.IN_SYSTEMS_BASH : Grounds.Chance.LIKELY,
                    id().id())));
      }
    }
  }
}
