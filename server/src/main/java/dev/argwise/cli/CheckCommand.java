package dev.argwise.cli;

import dev.argwise.workspace.InvalidSettings;
import dev.argwise.workspace.SettingsFiles;
import dev.argwise.workspace.TreeNames;
import dev.argwise.workspace.Walk;
import java.util.List;
import java.util.Optional;

/** {@code argwise check}. */
final class CheckCommand implements Subcommand {
  @Override
  public Usage usage() {
    return CheckOptions.usage();
  }

  @Override
  public int run(Arguments arguments, Context context) throws UsageError {
    try {
      return check(new CheckOptions(arguments, context), context);
    } catch (InvalidSettings invalid) {
      context.complain(invalid.messageFrom(context.directory()));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return Main.TROUBLE;
  }

  private static int check(CheckOptions options, Context context)
      throws UsageError, InvalidSettings, InterruptedException {
    SettingsFiles settings = options.settingsFiles();
    Baselines baselines = options.baselines(settings);
    CheckOutput output = new CheckOutput(options, context);
    FileCheck check = new FileCheck(options, context, settings, baselines, output.report());
    Optional<TreeNames> names =
        options.checksNames() ? Optional.of(new TreeNames()) : Optional.empty();
    Walk walk = new Walk(context.directory(), settings, options.filter(), names);
    List<Walk.File> files;
    Workers.Job job = check;
    if (options.readsStandardInput()) {
      String name = options.standardInputName().orElse(CheckOptions.STANDARD_INPUT);
      files = List.of(new Walk.File(name, context.resolve(name), 0, true));
      job = new StandardInputCheck(check, options, context, walk);
    } else {
      for (String name : options.paths()) {
        walk.add(name, context.resolve(name));
      }
      files = walk.files();
    }

    output.start();
    for (String error : walk.errors()) {
      output.add(FileResult.error(error));
    }
    if (names.isPresent()) {
      for (TreeNames.Entry entry : names.get().entries()) {
        output.add(check.name(entry));
      }
    }
    // Without a reader, only fixes, a baseline or the exit status can need the rest.
    boolean onlyReports = !options.fixes() && !baselines.isWriting();
    try (Workers workers = new Workers(files, job)) {
      int done = 0;
      while (done < files.size()
          && !(onlyReports && context.out().isClosedPipe() && output.status() != 0)) {
        FileResult result = workers.next(Progress.INTERVAL_MILLIS);
        if (result != null) {
          output.add(result);
          done++;
        }
        output.progress(workers.finished(), files.size());
      }
    }
    if (baselines.isWriting()) {
      output.end(baselines.write(context.directory()));
    } else {
      output.end();
    }
    return output.status();
  }
}
