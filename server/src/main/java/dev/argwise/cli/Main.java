package dev.argwise.cli;

import dev.argwise.text.Spelling;
import dev.argwise.workspace.FileNames;
import dev.argwise.workspace.Vocabulary;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The {@code argwise} command. */
public final class Main {
  /** The release; a test holds it equal to the build's. */
  public static final String VERSION = "0.1.0";

  /** The exit status when a command could not do its job. */
  static final int TROUBLE = 2;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(ThisProcess.arguments(args), ThisProcess.context()));
  }

  /** Runs a command line, and returns its exit status. */
  public static int run(List<String> words, Context context) {
    int status;
    try {
      status = dispatch(words, context);
    } catch (RuntimeException | VirtualMachineError failure) {
      context.complain(describe(failure));
      status = TROUBLE;
    }
    Output out = context.out();
    out.flush();
    Optional<IOException> failure = out.failure();
    if (failure.isPresent() && !out.isClosedPipe()) {
      context.complain("cannot write to standard output: " + FileNames.reason(failure.get()));
      status = TROUBLE;
    }
    context.err().flush();
    return status;
  }

  /** One line for a failure that no code expected. */
  static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java a larger heap with -Xmx";
    } else if (failure instanceof StackOverflowError) {
      return "nested too deeply to check";
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return "internal error, please report it: "
        + failure
        + (trace.length > 0 ? " at " + trace[0] : "");
  }

  private static int dispatch(List<String> words, Context context) {
    if (words.isEmpty()) {
      context.err().print(Help.overview());
      return TROUBLE;
    }
    String first = words.get(0);
    if (first.equals("--version") || first.equals("-V")) {
      context.out().println("argwise " + VERSION);
      return 0;
    } else if (first.equals("help") && words.size() > 1) {
      return dispatch(List.of(words.get(1), "--help"), context);
    } else if (first.equals("help") || Arguments.HELP.names().contains(first)) {
      context.out().print(Help.overview());
      return 0;
    }
    for (Subcommands command : Subcommands.values()) {
      if (command.id().equals(first)) {
        return runSubcommand(command, words.subList(1, words.size()), context);
      }
    }
    List<String> commands = Vocabulary.ids(Subcommands.values());
    if (first.contains("/") || first.contains(".")) {
      context.complain(
          "unknown command '" + first + "'; did you mean 'argwise check " + first + "'?");
    } else {
      commands.addAll(List.of("--help", "--version"));
      context.complain(Spelling.unknown("command", first, commands));
    }
    return TROUBLE;
  }

  private static int runSubcommand(Subcommands entry, List<String> words, Context context) {
    Subcommand command = entry.create();
    Usage usage = command.usage();
    try {
      Arguments arguments = new Arguments(usage, words);
      if (arguments.has(Arguments.HELP)) {
        context.out().print(Help.of(entry.id(), usage));
        return 0;
      }
      return command.run(arguments, context);
    } catch (UsageError error) {
      context.complain(String.valueOf(error.getMessage()));
      context.err().println("Try 'argwise " + entry.id() + " --help'.");
      return TROUBLE;
    }
  }
}
