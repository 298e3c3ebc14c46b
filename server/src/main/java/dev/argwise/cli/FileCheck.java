package dev.argwise.cli;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Places;
import dev.argwise.host.FileType;
import dev.argwise.lint.Fixer;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.report.Format;
import dev.argwise.report.Patch;
import dev.argwise.report.Report;
import dev.argwise.rules.Finding;
import dev.argwise.rules.Severity;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Source;
import dev.argwise.workspace.AtomicFile;
import dev.argwise.workspace.DiskFiles;
import dev.argwise.workspace.FileNames;
import dev.argwise.workspace.InvalidSettings;
import dev.argwise.workspace.ScriptFile;
import dev.argwise.workspace.ScriptKind;
import dev.argwise.workspace.SettingsFiles;
import dev.argwise.workspace.SettingsLayer;
import dev.argwise.workspace.TreeNames;
import dev.argwise.workspace.Walk;
import dev.argwise.workspace.project.Repositories;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads, lints, fixes and renders one file at a time. Any number of threads may use it. */
final class FileCheck implements Workers.Job {
  private final CheckOptions options;
  private final Context context;
  private final SettingsFiles settingsFiles;
  private final SettingsLayer flags;
  private final Baselines baselines;
  private final Report report;
  private final Linter linter;
  private final Catalog catalog = new Catalog();
  private final Repositories repositories = new Repositories(catalog);
  private final List<Path> pickedFolders = new ArrayList<>();
  private final boolean foldsInfo;

  FileCheck(
      CheckOptions options,
      Context context,
      SettingsFiles settingsFiles,
      Baselines baselines,
      Report report)
      throws InvalidSettings, UsageError {
    this.options = options;
    this.context = context;
    this.settingsFiles = settingsFiles;
    this.flags = options.settings();
    this.baselines = baselines;
    this.report = report;
    this.linter = new Linter(catalog, new DiskFiles(context.directory())).within(repositories);
    this.foldsInfo = options.foldsInfo();
  }

  /**
   * Notes a folder that the user has named. Other people's files in it then count as the user's
   * own.
   */
  void pick(Path folder) {
    String name = FileNames.nameFrom(context.directory(), folder);
    Source inside = new Source(name + "/.", Optional.of(folder.resolve("-")), "", false);
    if (catalog.places().is(Places.Listed.BORROWED, repositories.pathOf(inside))) {
      pickedFolders.add(folder);
    }
  }

  @Override
  public FileResult run(Walk.File file) {
    FileResult result = new FileResult();
    try {
      boolean hugeHost =
          file.size() > ScriptFile.MAX_BYTES && FileType.hostOf(file.name()).isPresent();
      if (file.named() || (!hugeHost && ScriptKind.isScript(file.path()))) {
        check(ScriptFile.read(file.path(), file.name()), file, true, result);
      }
      return result;
    } catch (IOException failure) {
      return FileResult.error(file.name() + ": " + FileNames.reason(failure));
    } catch (InvalidSettings invalid) {
      return FileResult.error(invalid.messageFrom(context.directory()));
    }
  }

  /** Applies the settings and the baseline to a finding about a file's own name. */
  FileResult name(TreeNames.Entry entry) {
    FileResult result = new FileResult();
    Path path = entry.source().file().orElseThrow();
    Finding finding = entry.finding();
    try {
      Settings settings = settingsFiles.settingsFor(path, flags);
      if (!settings.enabled().contains(finding.rule())) {
        return result;
      } else if (baselines.acceptsName(path)) {
        result.summary.countBaselined(1);
        return result;
      }
      Severity level = settings.levels().getOrDefault(finding.rule(), finding.severity());
      show(entry.source(), List.of(finding.withSeverity(level)), false, result);
      return result;
    } catch (InvalidSettings invalid) {
      return FileResult.error(invalid.messageFrom(context.directory()));
    }
  }

  /**
   * Checks a script, and returns its text as the options leave it.
   *
   * @param file where its settings and baseline are looked up
   * @param stored whether fixes go to that file
   */
  String check(ScriptFile script, Walk.File file, boolean stored, FileResult result)
      throws InvalidSettings {
    Path path = file.path();
    Source source = script.source();
    if (ScriptKind.isBinary(source.text())) {
      result.skipped = source.name() + ": skipped: it is a binary file";
      return source.text();
    }
    boolean picked = file.named();
    for (Path folder : pickedFolders) {
      picked |= path.startsWith(folder);
    }
    Settings settings = settingsFiles.settingsFor(path, flags).on(options.request(picked));
    // Read now, so that a damaged one is found before any file is changed.
    baselines.of(path);
    Outcome outcome = null;
    if (options.fixes() || options.diffs()) {
      Fixer.Result fixed = new Fixer(linter).fix(source, settings, options.unsafeFixes());
      boolean same = fixed.source().text().equals(source.text());
      if (same || apply(script, fixed, path, stored, result)) {
        source = fixed.source();
        outcome = fixed.outcome();
      }
    }
    if (outcome == null) {
      outcome = linter.lint(source, settings);
    }
    // A folder has many files that are no scripts, and no one needs to hear of each.
    boolean incidental =
        !file.named() && FileType.hostOf(FileNames.name(path), source.text()).isPresent();
    if (outcome instanceof Outcome.Checked checked && checked.parts().isEmpty()) {
      result.skipped =
          file.named()
              ? source.name() + ": skipped: it has no shell code that argwise can find"
              : "";
    } else if (outcome instanceof Outcome.Checked checked) {
      result.summary.countScript();
      report(source, path, checked, settings, result);
    } else if (outcome instanceof Outcome.Skipped skipped) {
      result.skipped = incidental ? "" : source.name() + ": skipped: " + skipped.reason();
    } else if (outcome instanceof Outcome.Refused refused && incidental) {
      result.skipped = source.name() + ": skipped: " + refused.reason();
    } else if (outcome instanceof Outcome.Refused refused) {
      result.summary.addError(source.name() + ": not checked: " + refused.reason());
    }
    return source.text();
  }

  private void report(
      Source source, Path path, Outcome.Checked checked, Settings settings, FileResult result)
      throws InvalidSettings {
    List<Finding> fresh = baselines.filter(path, source, checked.findings(), settings);
    result.summary.countBaselined(checked.findings().size() - fresh.size());
    if (options.format() == Format.TEXT
        && !options.diffs()
        && !options.quiet()
        && !baselines.isWriting()) {
      int unsafe = 0;
      for (Finding finding : checked.fixable(settings.least())) {
        unsafe += Fix.best(finding.fixes()).safe() ? 0 : 1;
      }
      result.summary.countFixable(
          new Fixer(linter).countSafe(source, checked, settings),
          unsafe,
          fresh.size() < checked.findings().size());
    }
    show(source, fresh, !settings.namesTargets(), result);
  }

  private void show(
      Source source, List<Finding> findings, boolean inferredTargets, FileResult result) {
    List<Finding> counted = new ArrayList<>();
    List<Finding> shown = new ArrayList<>();
    for (Finding finding : findings) {
      if (finding.severity().compareTo(options.level()) >= 0) {
        counted.add(finding);
        if (foldsInfo && finding.severity() == Severity.INFO) {
          result.summary.fold(source, finding);
        } else {
          shown.add(finding);
        }
      }
    }
    result.summary.countFindings(counted, inferredTargets);
    if (!shown.isEmpty() && !options.printsOnlyPatch() && !options.printsStatistics()) {
      result.setReport(report.script(source, shown));
    }
  }

  /** Makes the patch or stores the script, and returns whether the script is now the fixed one. */
  private boolean apply(
      ScriptFile script, Fixer.Result fixed, Path path, boolean stored, FileResult result) {
    String name = script.source().name();
    String text = fixed.source().text();
    if (options.diffs()) {
      result.patch = Patch.of(patchName(path), script, fixed.edits());
    } else if (stored) {
      try {
        if (AtomicFile.hasOtherNames(path)) {
          result.note =
              name + ": fixed under this name only; its other hard links keep the old text";
        }
        script.replace(text);
      } catch (IOException failure) {
        result.note = "";
        result.summary.addError(name + ": not fixed: " + FileNames.reason(failure));
        return false;
      }
    }
    result.summary.countFixed(fixed.fixes());
    return !options.diffs();
  }

  /** Neither git nor patch writes through a symbolic link, so the patch names the file itself. */
  private String patchName(Path path) {
    Path directory = context.directory();
    try {
      return Files.isRegularFile(path)
          ? FileNames.nameFrom(directory.toRealPath(), path.toRealPath())
          : FileNames.nameFrom(directory, path);
    } catch (IOException removedMeanwhile) {
      return FileNames.nameFrom(directory, path);
    }
  }
}
