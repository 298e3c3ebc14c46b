package dev.argwise.cli;

import dev.argwise.report.Format;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.Severity;
import dev.argwise.workspace.InvalidSettings;
import dev.argwise.workspace.PathPatterns;
import dev.argwise.workspace.SettingsFiles;
import dev.argwise.workspace.SettingsLayer;
import dev.argwise.workspace.Vocabulary;
import dev.argwise.workspace.Walk;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The flags of {@code argwise check}, and what they mean. */
final class CheckOptions {
  static final String STANDARD_INPUT = "-";

  private static final Flag FIX = Flag.of("--fix", "Apply the safe fixes");
  private static final Flag UNSAFE_FIXES =
      Flag.of("--unsafe-fixes", "Apply the unsafe fixes too; implies --fix unless --diff is given");
  private static final Flag DIFF = Flag.of("--diff", "Print the fixes as a patch; change no file");
  private static final Flag FORMAT =
      Flag.choice("--format", "FORMAT", Vocabulary.ids(Format.values()), "Output format");
  private static final Flag COLOR =
      Flag.choice("--color", "WHEN", List.of("auto", "always", "never"), "When to use colour");
  private static final Flag FAIL_ON =
      Flag.choice(
          "--fail-on",
          "LEVEL",
          Vocabulary.severities(),
          "Least level that gives exit status 1 (default warning)");
  private static final Flag TARGET =
      Flag.list(
          "--target",
          "TARGET,...",
          Vocabulary.targets(),
          "Systems that the scripts must run on: gnu, macos, busybox (the default three), freebsd,"
              + " openbsd, netbsd, posix");
  private static final Flag STRICT = Flag.of("--strict", "Also report values of unknown origin");
  private static final Flag NO_STRICT = Flag.of("--no-strict", "Override strict = true");
  private static final Flag SELECT =
      Flag.list("--select", "RULE,...", Vocabulary.rules(), "Report only these rules");
  private static final Flag IGNORE =
      Flag.list("--ignore", "RULE,...", Vocabulary.rules(), "Do not report these rules");
  private static final Flag TRADITIONAL =
      Flag.list(
          "--traditional",
          "NAME,...",
          List.of(),
          "Accept the old forms of these utilities; an empty list means all");
  private static final Flag EXCLUDE =
      Flag.valued("--exclude", "PATTERN", "Also pass over what matches, as in .gitignore");
  private static final Flag FORCE_EXCLUDE =
      Flag.of("--force-exclude", "Apply excludes to the paths on the command line too");
  private static final Flag NO_GITIGNORE = Flag.of("--no-gitignore", "Check what git ignores too");
  private static final Flag NAMES =
      Flag.of("--names", "Also check the names of all files and folders");
  private static final Flag STDIN_FILENAME =
      Flag.valued("--stdin-filename", "NAME", "Check standard input as if it were this file");
  private static final Flag CONFIG =
      Flag.valued("--config", "FILE", "Use this settings file instead of each argwise.toml");
  private static final Flag BASELINE =
      Flag.valued("--baseline", "FILE", "Report only the findings that are not in this baseline");
  private static final Flag NO_BASELINE =
      Flag.of("--no-baseline", "Do not use the baseline that argwise.toml names");
  private static final Flag WRITE_BASELINE =
      Flag.valued("--write-baseline", "FILE", "Record the findings as a baseline, and exit with 0");

  private final Arguments arguments;
  private final Context context;

  CheckOptions(Arguments arguments, Context context) throws UsageError {
    this.arguments = arguments;
    this.context = context;
    arguments.refuseTogether(STRICT, NO_STRICT);
    arguments.refuseTogether(BASELINE, NO_BASELINE);
    arguments.refuseTogether(WRITE_BASELINE, DIFF);
    if (paths().contains("")) {
      throw new UsageError("a path is empty");
    } else if (paths().contains(STANDARD_INPUT) && paths().size() > 1) {
      throw new UsageError("standard input (-) cannot be checked together with other paths");
    } else if (arguments.has(STDIN_FILENAME) && !readsStandardInput()) {
      throw new UsageError("--stdin-filename is for standard input (-), not for other paths");
    } else if (arguments.has(WRITE_BASELINE) && readsStandardInput()) {
      throw new UsageError("--write-baseline needs files, not standard input");
    } else if (checksNames() && readsStandardInput()) {
      throw new UsageError("--names needs files, not standard input");
    }
  }

  static Usage usage() {
    return new Usage(
        "[PATH... | -]",
        """
        Checks shell scripts: the files that are named, the scripts in folders (by
        default the current one), or standard input. Settings come from the nearest
        argwise.toml, and options win over them.

        Exit status: 0; 1 if a finding at or above --fail-on remains; 2 on an error.
        """,
        List.of(
            FIX,
            UNSAFE_FIXES,
            DIFF,
            FORMAT,
            COLOR,
            FAIL_ON,
            TARGET,
            STRICT,
            NO_STRICT,
            SELECT,
            IGNORE,
            TRADITIONAL,
            EXCLUDE,
            FORCE_EXCLUDE,
            NO_GITIGNORE,
            NAMES,
            STDIN_FILENAME,
            CONFIG,
            BASELINE,
            NO_BASELINE,
            WRITE_BASELINE));
  }

  List<String> paths() {
    List<String> operands = arguments.operands();
    return operands.isEmpty()
        ? List.of(arguments.has(STDIN_FILENAME) ? STANDARD_INPUT : ".")
        : operands;
  }

  boolean readsStandardInput() {
    return paths().get(0).equals(STANDARD_INPUT);
  }

  Optional<String> standardInputName() {
    return arguments.value(STDIN_FILENAME);
  }

  /** Whether fixed scripts are stored, or for standard input printed. */
  boolean fixes() {
    return !diffs() && (arguments.has(FIX) || unsafeFixes());
  }

  boolean checksNames() {
    return arguments.has(NAMES);
  }

  boolean diffs() {
    return arguments.has(DIFF);
  }

  /** Code frames beside a patch would say everything twice. */
  boolean printsOnlyPatch() {
    return diffs() && format() == Format.TEXT;
  }

  boolean unsafeFixes() {
    return arguments.has(UNSAFE_FIXES);
  }

  Format format() {
    return Format.valueOf(arguments.value(FORMAT).orElse("text").toUpperCase(Locale.ROOT));
  }

  Severity failOn() {
    return Severity.valueOf(arguments.value(FAIL_ON).orElse("warning").toUpperCase(Locale.ROOT));
  }

  boolean colors(Output stream) {
    String when = arguments.value(COLOR).orElse("auto");
    return when.equals("auto") ? context.wantsColor(stream) : insistsOnColor();
  }

  boolean insistsOnColor() {
    return arguments.value(COLOR).orElse("auto").equals("always");
  }

  SettingsFiles settingsFiles() throws UsageError, InvalidSettings {
    Optional<Path> file = path(CONFIG);
    return file.isPresent() ? new SettingsFiles(file.get()) : new SettingsFiles();
  }

  SettingsLayer settings() throws InvalidSettings {
    Map<RuleId, Optional<Severity>> off = new EnumMap<>(RuleId.class);
    for (RuleId rule : Vocabulary.rules(arguments.values(IGNORE))) {
      off.put(rule, Optional.empty());
    }
    if (arguments.has(SELECT) && arguments.values(SELECT).isEmpty()) {
      throw new InvalidSettings("--select needs at least one rule");
    }
    return new SettingsLayer(
        arguments.has(TARGET)
            ? Optional.of(Vocabulary.targets(arguments.values(TARGET)))
            : Optional.empty(),
        arguments.has(STRICT) || arguments.has(NO_STRICT)
            ? Optional.of(arguments.has(STRICT))
            : Optional.empty(),
        Optional.empty(),
        arguments.has(TRADITIONAL)
            ? Optional.of(Set.copyOf(arguments.values(TRADITIONAL)))
            : Optional.empty(),
        off,
        arguments.has(SELECT)
            ? Optional.of(Vocabulary.rules(arguments.values(SELECT)))
            : Optional.empty());
  }

  Walk.Filter filter() {
    return new Walk.Filter(
        PathPatterns.given(context.directory(), arguments.values(EXCLUDE)),
        !arguments.has(NO_GITIGNORE),
        arguments.has(FORCE_EXCLUDE));
  }

  Baselines baselines(SettingsFiles settings) throws UsageError, InvalidSettings {
    return new Baselines(
        path(WRITE_BASELINE),
        path(BASELINE),
        arguments.has(NO_BASELINE) ? Optional.empty() : Optional.of(settings));
  }

  private Optional<Path> path(Flag flag) throws UsageError {
    Optional<String> name = arguments.value(flag);
    return name.isPresent() ? Optional.of(context.resolve(name.get())) : Optional.empty();
  }
}
