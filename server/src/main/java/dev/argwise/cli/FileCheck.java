package dev.argwise.cli;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Platform;
import dev.argwise.lint.Fixer;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.report.Patch;
import dev.argwise.report.Report;
import dev.argwise.rules.Finding;
import dev.argwise.rules.Severity;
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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads, lints, fixes and renders one file at a time. Any number of threads may use it. */
final class FileCheck implements Workers.Job {
  private final CheckOptions options;
  private final Context context;
  private final SettingsFiles settingsFiles;
  private final SettingsLayer flags;
  private final Baselines baselines;
  private final Report report;
  private final Linter linter;

  FileCheck(
      CheckOptions options,
      Context context,
      SettingsFiles settingsFiles,
      Baselines baselines,
      Report report)
      throws InvalidSettings {
    this.options = options;
    this.context = context;
    this.settingsFiles = settingsFiles;
    this.flags = options.settings();
    this.baselines = baselines;
    this.report = report;
    this.linter = new Linter(new Catalog(), new DiskFiles(context.directory()));
  }

  @Override
  public FileResult run(Walk.File file) {
    FileResult result = new FileResult();
    try {
      if (file.named() || ScriptKind.isScript(file.path())) {
        ScriptFile script = ScriptFile.read(file.path(), file.name());
        check(script, file.path(), true, result);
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
      List<Finding> findings = List.of(finding.withSeverity(level));
      result.summary.countFindings(findings, false);
      result.setReport(report.script(entry.source(), findings));
      return result;
    } catch (InvalidSettings invalid) {
      return FileResult.error(invalid.messageFrom(context.directory()));
    }
  }

  /**
   * Checks a script, and returns its text as the options leave it.
   *
   * @param path where its settings and baseline are looked up
   * @param stored whether fixes go to that file
   */
  String check(ScriptFile script, Path path, boolean stored, FileResult result)
      throws InvalidSettings {
    Source source = script.source();
    if (ScriptKind.isBinary(source.text())) {
      result.skipped = source.name() + ": skipped: it is a binary file";
      return source.text();
    }
    Settings settings = settingsFiles.settingsFor(path, flags);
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
    if (outcome instanceof Outcome.Checked checked) {
      result.summary.countScript();
      report(source, path, checked.findings(), settings, result);
    } else if (outcome instanceof Outcome.Skipped skipped) {
      result.skipped = source.name() + ": skipped: " + skipped.reason();
    } else if (outcome instanceof Outcome.Refused refused) {
      result.summary.addError(source.name() + ": not checked: " + refused.reason());
    }
    return source.text();
  }

  private void report(
      Source source, Path path, List<Finding> findings, Settings settings, FileResult result)
      throws InvalidSettings {
    List<Finding> fresh = baselines.filter(path, source, findings, settings);
    result.summary.countBaselined(findings.size() - fresh.size());
    result.summary.countFindings(
        fresh, flags.targets().isEmpty() && settings.rules().targets().equals(Platform.defaults()));
    if (!fresh.isEmpty() && !options.printsOnlyPatch()) {
      result.setReport(report.script(source, fresh));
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
