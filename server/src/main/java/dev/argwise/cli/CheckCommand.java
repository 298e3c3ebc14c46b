package dev.argwise.cli;

import dev.argwise.workspace.AtomicFile;
import dev.argwise.workspace.FileNames;
import dev.argwise.workspace.InvalidSettings;
import dev.argwise.workspace.ScriptKind;
import dev.argwise.workspace.SettingsFiles;
import dev.argwise.workspace.TreeNames;
import dev.argwise.workspace.Walk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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
      CheckOptions options = new CheckOptions(arguments, context);
      Optional<Path> file = options.output();
      return file.isPresent()
          ? checkInto(file.get(), options, context)
          : check(options, context, Optional.empty());
    } catch (InvalidSettings invalid) {
      context.complain(invalid.messageFrom(context.directory()));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return Main.TROUBLE;
  }

  /**
   * The file gets the whole report or stays as it is, and a script that is named by mistake is
   * never overwritten.
   */
  private static int checkInto(Path file, CheckOptions options, Context context)
      throws UsageError, InvalidSettings, InterruptedException {
    String name = FileNames.nameFrom(context.directory(), file);
    try {
      if (Files.isRegularFile(file) && ScriptKind.isScript(file)) {
        throw new UsageError("--output would overwrite " + name + ", which is a script");
      }
      Files.createDirectories(Objects.requireNonNullElse(file.getParent(), file));
      try (AtomicFile replacement = new AtomicFile(file)) {
        Output report = new Output(replacement.stream(), Output.Device.OTHER);
        int status = check(options, context, Optional.of(report));
        report.flush();
        if (report.failure().isPresent()) {
          throw report.failure().get();
        }
        replacement.commit();
        return status;
      }
    } catch (IOException failure) {
      throw new InvalidSettings(name + ": not written: " + FileNames.reason(failure));
    }
  }

  private static int check(CheckOptions options, Context context, Optional<Output> file)
      throws UsageError, InvalidSettings, InterruptedException {
    SettingsFiles settings = options.settingsFiles();
    Baselines baselines = options.baselines(settings);
    CheckOutput output = new CheckOutput(options, context, file);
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
      for (Path folder : walk.namedFolders()) {
        check.pick(folder);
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
