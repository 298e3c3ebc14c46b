package dev.argwise.cli;

import dev.argwise.lsp.Server;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** {@code argwise lsp}: the language server. */
final class LspCommand implements Subcommand {
  private static final Flag STDIO = Flag.of("--stdio", "Has no effect; editors often pass it");
  private static final Flag CLIENT =
      Flag.valued("--clientProcessId", "PID", "Exit when this process ends");

  @Override
  public Usage usage() {
    return new Usage(
        "",
        """
        Runs the language server on standard input and output. An editor starts it.
        """,
        List.of(STDIO, CLIENT));
  }

  @Override
  public int run(Arguments arguments, Context context) throws UsageError {
    if (!arguments.operands().isEmpty()) {
      throw new UsageError("lsp takes no operands");
    }
    return Server.serve(context.in(), context.out().raw(), Main.VERSION, client(arguments));
  }

  private static OptionalLong client(Arguments arguments) throws UsageError {
    Optional<String> id = arguments.value(CLIENT);
    try {
      return id.isPresent() ? OptionalLong.of(Long.parseLong(id.get())) : OptionalLong.empty();
    } catch (NumberFormatException notANumber) {
      throw new UsageError(CLIENT.name() + " takes a number, not '" + id.get() + "'");
    }
  }
}
