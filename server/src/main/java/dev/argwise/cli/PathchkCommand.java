package dev.argwise.cli;

import dev.argwise.pathname.Pathnames;
import dev.argwise.pathname.PosixNames;
import dev.argwise.workspace.Getconf;
import dev.argwise.workspace.PathnameCheck;
import java.util.List;
import java.util.Optional;

/** {@code argwise pathchk}, a replacement for the POSIX utility. */
final class PathchkCommand implements Subcommand {
  private static final Flag POSIX =
      Flag.of("-p", "Check for every POSIX system, and not for this one");
  private static final Flag EXTRA = Flag.of("-P", "Also refuse a component with a leading hyphen");
  private static final Flag BOTH = Flag.of("--portability", "The same as -p -P");

  @Override
  public Usage usage() {
    return new Usage(
        "PATHNAME...",
        """
        Checks that each pathname could be used here: it is not empty, it is within
        PATH_MAX and NAME_MAX, and its directories can be searched. It need not exist.

        With -p: at most 255 bytes, 14 bytes a component, only A-Za-z0-9._- and no
        leading hyphen. The exit status is 1 if any pathname fails.\
        """,
        List.of(POSIX, EXTRA, BOTH),
        List.of(),
        true);
  }

  @Override
  public int run(Arguments arguments, Context context) throws UsageError {
    if (arguments.operands().isEmpty()) {
      throw new UsageError("pathchk needs a pathname");
    }
    boolean posix = arguments.has(POSIX) || arguments.has(BOTH);
    PathnameCheck here = new PathnameCheck(context.directory(), new Getconf(context.environment()));
    int status = 0;
    for (String pathname : arguments.operands()) {
      Optional<String> fault = posix ? PosixNames.portability(pathname) : here.fault(pathname);
      if (fault.isEmpty() && arguments.has(EXTRA)) {
        fault = PosixNames.emptyOrHyphen(pathname);
      }
      if (fault.isPresent()) {
        context.complain("pathchk: " + Pathnames.quote(pathname) + " " + fault.get());
        status = 1;
      }
    }
    return status;
  }
}
