package dev.argwise.cli;

import dev.argwise.syntax.Shebang;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.workspace.AtomicFile;
import dev.argwise.workspace.FileNames;
import dev.argwise.workspace.Getconf;
import dev.argwise.workspace.InstalledShells;
import dev.argwise.workspace.ScriptFile;
import dev.argwise.workspace.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code argwise shebang}, which writes the shell's path into scripts at install time. */
final class ShebangCommand implements Subcommand {
  private static final String SUFFIX = ".source";
  private static final Flag PRINT =
      Flag.of("--print", "Print the scripts and change nothing; with no FILE, the path of sh");
  private static final Flag SEARCH_PATH =
      Flag.valued("--search-path", "DIRS", "Search these directories and not `getconf PATH`");
  private static final Flag SHELL =
      Flag.valued("--shell", "FILE", "Take this as the path of sh, whether or not it exists here");

  @Override
  public Usage usage() {
    return new Usage(
        "[FILE...]",
        """
        Finds the standard sh in `getconf PATH`, and writes its path into each script
        in place of #!INSTALLSHELLPATH or a hardcoded path. A script for another shell,
        such as #!/bin/bash, gets the path of that shell. Flags and mode are kept.

        NAME.source is written to NAME, - to standard output, any other file in place.\
        """,
        List.of(PRINT, SEARCH_PATH, SHELL));
  }

  @Override
  public int run(Arguments arguments, Context context) throws UsageError {
    Optional<String> sh = arguments.value(SHELL);
    if (sh.isPresent() && !InstalledShells.fitsShebang(sh.get())) {
      throw new UsageError("--shell needs an absolute path without blanks, not '" + sh.get() + "'");
    }
    InstalledShells shells =
        new InstalledShells(new Getconf(context.environment()), arguments.value(SEARCH_PATH), sh);
    boolean print = arguments.has(PRINT);
    if (arguments.operands().isEmpty()) {
      if (!print) {
        throw new UsageError("shebang needs a file, or --print to show the path of sh");
      }
      return printPath(shells, context);
    }
    int status = 0;
    for (String name : arguments.operands()) {
      try {
        install(name, print, shells, context);
      } catch (IOException failure) {
        context.complain(name + ": " + FileNames.reason(failure));
        status = Main.TROUBLE;
      }
    }
    return status;
  }

  private static int printPath(InstalledShells shells, Context context) {
    try {
      context.out().write(Utf8.encode(shells.find("sh") + "\n"));
      return 0;
    } catch (IOException failure) {
      context.complain(FileNames.reason(failure));
      return Main.TROUBLE;
    }
  }

  private static void install(String name, boolean print, InstalledShells shells, Context context)
      throws IOException, UsageError {
    if (name.equals("-")) {
      copy(context.in(), name, context.out(), shells, context);
      return;
    }
    Path file = context.resolve(name);
    if (print) {
      try (InputStream in = Files.newInputStream(file)) {
        copy(in, name, context.out(), shells, context);
      }
    } else if (name.endsWith(SUFFIX) && !file.endsWith(SUFFIX)) {
      String target = name.substring(0, name.length() - SUFFIX.length());
      try (InputStream in = Files.newInputStream(file)) {
        ScriptFile script = ScriptFile.read(in, name, Optional.of(file));
        String text = rewrite(script.source(), shells, context);
        try (AtomicFile output = new AtomicFile(context.resolve(target), file)) {
          script.write(text, in, output.stream());
          output.commit();
        } catch (IOException failure) {
          throw new IOException(
              "cannot write " + target + ": " + FileNames.reason(failure), failure);
        }
      }
    } else {
      ScriptFile script = ScriptFile.read(file, name);
      String text = rewrite(script.source(), shells, context);
      if (!text.equals(script.source().text())) {
        script.replace(text);
      }
    }
  }

  private static void copy(
      InputStream in, String name, OutputStream out, InstalledShells shells, Context context)
      throws IOException {
    ScriptFile script = ScriptFile.read(in, name, Optional.empty());
    script.write(rewrite(script.source(), shells, context), in, out);
  }

  private static String rewrite(Source source, InstalledShells shells, Context context)
      throws IOException {
    String text = source.text();
    Shebang shebang = Shebang.of(text).orElse(null);
    if (shebang == null) {
      context.complain(source.name() + ": kept as it is, since it has no #! line");
      return text;
    }
    if (source.utf16() || !text.startsWith("#!") || shebang.interpreter().isEmpty()) {
      throw new IOException("its #! line is broken; 'argwise check' says how");
    }
    Shebang.Field path = shebang.fields().get(0);
    boolean replaceable =
        shebang.program() == 0
            && shebang.dialect().isPresent()
            && (!shebang.isTemplate() || path.text().equals(Shebang.PLACEHOLDER));
    if (!replaceable) {
      context.complain(
          source.name() + ": kept " + source.text(shebang.span()) + ", which is no shell's path");
      return text;
    }
    if (text.startsWith("\r", shebang.end())) {
      context.complain(source.name() + ": will not start until it has LF line endings");
    }
    return Edit.apply(text, List.of(new Edit(path.span(), shells.find(shebang.interpreter()))));
  }
}
