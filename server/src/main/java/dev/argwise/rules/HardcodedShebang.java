package dev.argwise.rules;

import dev.argwise.flow.Facts;
import dev.argwise.pathname.Pathnames;
import dev.argwise.rules.safety.Fix;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Shebang;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A shebang that assumes where the shell is installed. */
final class HardcodedShebang implements Rule {
  @Override
  public RuleId id() {
    return RuleId.HARDCODED_SHEBANG;
  }

  @Override
  public void check(Facts facts, RuleSettings settings, List<Finding> findings) {
    Source source = facts.source();
    Shebang shebang = Shebang.of(source.text()).orElse(null);
    if (shebang == null
        || shebang.dialect().isEmpty()
        || BrokenShebang.startsNoShell(source, shebang)) {
      return;
    }
    Shebang.Field shell = shebang.fields().get(shebang.program());
    Shebang.Field first = shebang.fields().get(0);
    Shebang.Field path = first.baseName().equals("busybox") ? first : shell;
    if (!isAssumed(path.text()) || settings.allowedShebangs().contains(path.text())) {
      return;
    }
    String message =
        "POSIX does not promise a shell at "
            + Pathnames.quote(path.text())
            + "; some systems have an older one there, or none";
    findings.add(
        new Finding(
            RuleId.HARDCODED_SHEBANG, Severity.INFO, path.span(), message, fixes(source, shebang)));
  }

  /** Arch Linux marks files that are only sourced with /hint/bash, and Nix writes exact paths. */
  private static boolean isAssumed(String path) {
    return path.startsWith("/") && !path.startsWith("/hint/") && !path.startsWith("/nix/store/");
  }

  private static List<Fix> fixes(Source source, Shebang shebang) {
    // Only the shell's own flags can move; env's, as in "env -i /bin/sh", would be lost.
    int launchers = shebang.splitsWords() ? 2 : 1;
    if (shebang.program() > launchers) {
      return List.of();
    }
    List<Fix> fixes = new ArrayList<>();
    fixes.add(throughEnv(source, shebang));
    Dialect dialect = shebang.dialect().orElseThrow();
    // The placeholder becomes the standard sh, which a bash or ksh script cannot use.
    if (dialect != Dialect.BASH && dialect != Dialect.KSH) {
      String title = "Use #!" + Shebang.PLACEHOLDER + ", for argwise shebang to fill in";
      fixes.add(new Fix(title, false, new Edit(command(shebang), "#!" + Shebang.PLACEHOLDER)));
    }
    return fixes;
  }

  /** Has env find the shell. Flags move to a set line, or else stay, with env -S. */
  static Fix throughEnv(Source source, Shebang shebang) {
    String command = "/usr/bin/env " + shebang.interpreter();
    Optional<List<Edit>> edits = SetLine.rewrite(source, shebang, command);
    if (edits.isPresent()) {
      String flags = shebang.arguments().isEmpty() ? "" : " and move the flags to set";
      return new Fix("Use #!" + command + flags, false, edits.get());
    }
    String split = "#!/usr/bin/env -S " + shebang.interpreter();
    return new Fix("Use " + split, false, new Edit(command(shebang), split));
  }

  private static Span command(Shebang shebang) {
    return new Span(shebang.start(), shebang.fields().get(shebang.program()).end());
  }
}
