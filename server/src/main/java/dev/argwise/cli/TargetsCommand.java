package dev.argwise.cli;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.RunsOn;
import dev.argwise.host.HostKind;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Part;
import dev.argwise.report.Visible;
import dev.argwise.text.Source;
import dev.argwise.workspace.DiskFiles;
import dev.argwise.workspace.FileNames;
import dev.argwise.workspace.InvalidSettings;
import dev.argwise.workspace.ScriptFile;
import dev.argwise.workspace.ScriptKind;
import dev.argwise.workspace.SettingsFiles;
import dev.argwise.workspace.Walk;
import dev.argwise.workspace.project.Repositories;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code argwise targets}: where the shell code of each file is taken to run, and why. */
final class TargetsCommand implements Subcommand {
  @Override
  public Usage usage() {
    return new Usage(
        "[PATH...]",
        """
        Shows the systems that check judges each file for, and the evidence. A
        Dockerfile or a workflow gets a line wherever the systems change.
        """,
        CheckOptions.flagsOfTargets());
  }

  @Override
  public int run(Arguments arguments, Context context) throws UsageError {
    CheckOptions options = new CheckOptions(arguments, context);
    if (options.readsStandardInput()) {
      throw new UsageError("targets needs files, not standard input");
    }
    List<String> errors = new ArrayList<>();
    try {
      SettingsFiles settings = options.settingsFiles();
      Walk walk = new Walk(context.directory(), settings, options.filter(), Optional.empty());
      for (String name : options.paths()) {
        walk.add(name, context.resolve(name));
      }
      errors.addAll(walk.errors());
      Catalog catalog = new Catalog();
      Linter linter =
          new Linter(catalog, new DiskFiles(context.directory())).within(new Repositories(catalog));
      for (Walk.File file : walk.files()) {
        try {
          if (file.named() || ScriptKind.isScript(file.path())) {
            Source source = ScriptFile.read(file.path(), file.name()).source();
            print(
                source,
                linter.lint(source, settings.settingsFor(file.path(), options.settings())),
                file.named(),
                context.out());
          }
        } catch (IOException failure) {
          errors.add(file.name() + ": " + FileNames.reason(failure));
        }
      }
    } catch (InvalidSettings invalid) {
      errors.add(invalid.messageFrom(context.directory()));
    }
    errors.forEach(context::complain);
    return errors.isEmpty() ? 0 : Main.TROUBLE;
  }

  private static void print(Source source, Outcome outcome, boolean named, Output out) {
    if (!(outcome instanceof Outcome.Checked checked) || checked.parts().isEmpty()) {
      String reason =
          outcome instanceof Outcome.Skipped skipped
              ? skipped.reason()
              : outcome instanceof Outcome.Refused refused
                  ? refused.reason()
                  : "it has no shell code that argwise can find";
      out.print(named ? Visible.text(source.name() + ": skipped: " + reason) + "\n" : "");
      return;
    }
    String previous = "";
    for (Part part : checked.parts()) {
      RunsOn runsOn = checked.whereabouts().of(part);
      String text = runsOn.describe() + " (" + checked.whereabouts().explain(runsOn) + ")";
      boolean whole = checked.kind().map(HostKind::isScript).orElse(true);
      if (!text.equals(previous)) {
        out.println(
            Visible.text(
                source.name()
                    + (whole ? "" : ":" + (source.lines().line(part.extent().start()) + 1))
                    + ": "
                    + text));
      }
      previous = text;
    }
  }
}
