package dev.argwise.cli;

import dev.argwise.lint.Settings;
import dev.argwise.report.Summary;
import dev.argwise.rules.Finding;
import dev.argwise.text.Source;
import dev.argwise.workspace.Baseline;
import dev.argwise.workspace.FileNames;
import dev.argwise.workspace.InvalidSettings;
import dev.argwise.workspace.SettingsFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The baselines of a run: one that is being written, one from a flag, or those in settings. */
final class Baselines {
  private final Optional<Path> written;
  private final Optional<Path> given;
  private final Optional<SettingsFiles> settings;
  private final Map<Path, Baseline> loaded = new HashMap<>();

  Baselines(Optional<Path> written, Optional<Path> given, Optional<SettingsFiles> settings)
      throws InvalidSettings {
    this.written = written;
    this.given = written.isPresent() ? written : given;
    this.settings = settings;
    // A file that is not a baseline is never overwritten: it may be a script, named by mistake.
    if (written.isPresent() && isMissingOrEmpty(written.get())) {
      loaded.put(written.get(), new Baseline(written.get()));
    } else if (this.given.isPresent()) {
      load(this.given.get());
    }
  }

  /** The baseline for a script, if it has one. */
  Optional<Baseline> of(Path script) throws InvalidSettings {
    Optional<Path> file =
        given.isPresent() || settings.isEmpty() ? given : settings.get().baselineFor(script);
    return file.isPresent() ? Optional.of(load(file.get())) : Optional.empty();
  }

  /** The findings to report, which are none when they are being recorded. */
  List<Finding> filter(Path script, Source source, List<Finding> findings, Settings used)
      throws InvalidSettings {
    Optional<Baseline> baseline = of(script);
    if (baseline.isEmpty()) {
      return findings;
    } else if (written.isPresent()) {
      baseline.get().accept(script, source, findings, used.enabled());
      return List.of();
    }
    return baseline.get().newAmong(script, source, findings);
  }

  /** Whether a finding about the name of a file or folder is accepted, or is now recorded. */
  boolean acceptsName(Path path) throws InvalidSettings {
    Optional<Baseline> baseline = of(path);
    if (baseline.isPresent() && written.isPresent()) {
      baseline.get().acceptName(path);
    }
    return baseline.isPresent() && baseline.get().hasName(path);
  }

  boolean isWriting() {
    return written.isPresent();
  }

  /** Stores the baseline that is being written, and returns a line that says so. */
  String write(Path directory) throws InvalidSettings {
    String name = FileNames.nameFrom(directory, written.orElseThrow());
    try {
      return "Wrote " + Summary.count(load(written.get()).write(), "finding") + " to " + name + ".";
    } catch (IOException failure) {
      throw new InvalidSettings(name + ": not written: " + FileNames.reason(failure));
    }
  }

  private synchronized Baseline load(Path file) throws InvalidSettings {
    Baseline baseline = loaded.get(file);
    if (baseline == null) {
      baseline = Baseline.read(file);
      loaded.put(file, baseline);
    }
    return baseline;
  }

  private static boolean isMissingOrEmpty(Path file) {
    try {
      return Files.size(file) == 0;
    } catch (IOException missing) {
      return true;
    }
  }
}
