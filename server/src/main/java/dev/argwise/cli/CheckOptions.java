package dev.argwise.cli;

import dev.argwise.lint.Settings;
import dev.argwise.report.Format;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.Severity;
import dev.argwise.workspace.InvalidSettings;
import dev.argwise.workspace.PathPatterns;
import dev.argwise.workspace.SettingsFiles;
import dev.argwise.workspace.SettingsLayer;
import dev.argwise.workspace.Vocabulary;
import dev.argwise.workspace.Walk;
import java.nio.file.Files;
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
      Flag.choice("--format", "FORMAT", Vocabulary.ids(Format.values()), "Output format").or("-f");
  private static final Flag OUTPUT =
      Flag.valued("--output", "FILE", "Write the report to this file");
  private static final Flag LEVEL =
      Flag.choice(
          "--level", "LEVEL", Vocabulary.severities(), "Least level that is shown and fixed");
  private static final Flag QUIET =
      Flag.of("--quiet", "Print the findings and errors, and nothing else").or("-q");
  private static final Flag STATISTICS =
      Flag.of("--statistics", "Print a count for each rule in place of the findings");
  private static final Flag EXIT_ZERO =
      Flag.of("--exit-zero", "Exit with 0 even if findings remain");
  private static final Flag SHELL =
      Flag.choice(
          "--shell",
          "SHELL",
          List.of("sh", "dash", "ash", "busybox", "bash", "ksh"),
          "Read every script as this shell's, whatever its #! line says");
  private static final Flag SKIP_KINDS =
      Flag.list(
          "--skip-kinds",
          "KIND,...",
          Vocabulary.kinds(),
          "Do not read the shell code in these kinds of file: "
              + String.join(", ", Vocabulary.kinds()));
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
          "Systems that the scripts must run on, in place of those that are inferred: "
              + String.join(", ", Vocabulary.targets()));
  private static final Flag STRICT =
      Flag.of("--strict", "Also report values of unknown origin, and lower no finding to info");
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
  private static final Flag AS_FOUND =
      Flag.of(
          "--as-found",
          "Treat the files on the command line as if they were found in a folder, as a commit hook needs");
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
    for (String pattern : arguments.values(EXCLUDE)) {
      List<String> names = Vocabulary.split(pattern);
      if (!names.isEmpty()
          && Vocabulary.rules().containsAll(names)
          && !Files.exists(context.resolve(pattern))) {
        context.complain(
            "--exclude passes over files; to turn a rule off, use --ignore " + pattern);
      }
    }
    if (paths().contains("")) {
      throw new UsageError("a path is empty");
    } else if (paths().contains(STANDARD_INPUT) && paths().size() > 1) {
      throw new UsageError("standard input (-) cannot be checked together with other paths");
    } else if (arguments.has(STDIN_FILENAME) && !readsStandardInput()) {
      throw new UsageError("--stdin-filename is for standard input (-), not for other paths");
    } else if (arguments.has(WRITE_BASELINE) && readsStandardInput()) {
      throw new UsageError("--write-baseline needs files, not standard input");
    } else if (printsStatistics() && format() != Format.TEXT && format() != Format.JSON) {
      throw new UsageError("--statistics goes with --format text or json");
    } else if (checksNames() && readsStandardInput()) {
      throw new UsageError("--names needs files, not standard input");
    }
  }

  static Usage usage() {
    return new Usage(
        "[PATH... | -]",
        """
        Checks shell scripts, and the shell code in Makefiles, Dockerfiles, CI jobs and
        package.json: the files that are named, those in folders (by default the current
        one), or standard input. Settings come from the nearest argwise.toml, and
        options win over them.

        Exit status: 0; 1 if a finding at or above --fail-on remains; 2 on an error.
        """,
        List.of(
            FIX,
            UNSAFE_FIXES,
            DIFF,
            FORMAT,
            OUTPUT,
            COLOR,
            LEVEL,
            QUIET,
            STATISTICS,
            FAIL_ON,
            EXIT_ZERO,
            TARGET,
            SHELL,
            STRICT,
            NO_STRICT,
            SELECT,
            IGNORE,
            TRADITIONAL,
            EXCLUDE,
            FORCE_EXCLUDE,
            AS_FOUND,
            NO_GITIGNORE,
            SKIP_KINDS,
            NAMES,
            STDIN_FILENAME,
            CONFIG,
            BASELINE,
            NO_BASELINE,
            WRITE_BASELINE));
  }

  /** The flags that decide which files are found, and which targets they have. */
  static List<Flag> flagsOfTargets() {
    return List.of(TARGET, EXCLUDE, NO_GITIGNORE, SKIP_KINDS, CONFIG);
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

  Severity level() {
    return Severity.valueOf(arguments.value(LEVEL).orElse("info").toUpperCase(Locale.ROOT));
  }

  /** Whether info is only counted, as it would bury the warnings of a whole folder. */
  boolean foldsInfo() throws UsageError {
    boolean folder = false;
    for (String path : paths()) {
      folder = folder || Files.isDirectory(context.resolve(path));
    }
    return folder && format() == Format.TEXT && !arguments.has(LEVEL) && failOn() != Severity.INFO;
  }

  boolean quiet() {
    return arguments.has(QUIET);
  }

  boolean printsStatistics() {
    return arguments.has(STATISTICS);
  }

  boolean exitsZero() {
    return arguments.has(EXIT_ZERO);
  }

  Optional<Path> output() throws UsageError {
    return path(OUTPUT);
  }

  /**
   * @param picked whether the user named the file, or a vendored folder that it lies in
   */
  Settings.Request request(boolean picked) {
    // A commit hook names every file, and says so with --force-exclude.
    return new Settings.Request(
        arguments.value(SHELL), Optional.empty(), picked && !arguments.has(FORCE_EXCLUDE), level());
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
            : Optional.empty(),
        arguments.has(SKIP_KINDS)
            ? Optional.of(Vocabulary.kinds(arguments.values(SKIP_KINDS)))
            : Optional.empty());
  }

  Walk.Filter filter() {
    return new Walk.Filter(
        PathPatterns.given(context.directory(), arguments.values(EXCLUDE)),
        !arguments.has(NO_GITIGNORE),
        arguments.has(FORCE_EXCLUDE) || arguments.has(AS_FOUND),
        arguments.has(AS_FOUND));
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
