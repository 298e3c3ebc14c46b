package dev.argwise.cli;

import dev.argwise.workspace.FileNames;
import dev.argwise.workspace.InvalidSettings;
import dev.argwise.workspace.ScriptFile;
import dev.argwise.workspace.Walk;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/**
 * Checks standard input. With fixes it is a filter, which an editor may run over a buffer: whatever
 * goes wrong, the script comes out.
 */
final class StandardInputCheck implements Workers.Job {
  private final FileCheck check;
  private final CheckOptions options;
  private final Context context;
  private final Walk walk;

  StandardInputCheck(FileCheck check, CheckOptions options, Context context, Walk walk) {
    this.check = check;
    this.options = options;
    this.context = context;
    this.walk = walk;
  }

  @Override
  public FileResult run(Walk.File file) {
    try {
      return filter(file, new BufferedInputStream(context.in()));
    } catch (IOException failure) {
      return FileResult.error(file.name() + ": " + FileNames.reason(failure));
    } catch (InvalidSettings invalid) {
      return FileResult.error(invalid.messageFrom(context.directory()));
    }
  }

  private FileResult filter(Walk.File file, InputStream in) throws IOException, InvalidSettings {
    FileResult result = new FileResult();
    boolean named = options.standardInputName().isPresent();
    boolean toCopy = options.fixes();
    in.mark(toCopy ? ScriptFile.MAX_BYTES + 2 : 0);
    try {
      ScriptFile script =
          ScriptFile.read(in, file.name(), named ? Optional.of(file.path()) : Optional.empty());
      if (!named || !walk.passesOverNamed(file.path())) {
        String text = check.check(script, file, false, result);
        if (toCopy) {
          toCopy = false;
          script.write(text, in, context.out());
        }
      }
    } finally {
      if (toCopy) {
        in.reset();
        in.transferTo(context.out());
      }
    }
    return result;
  }
}
