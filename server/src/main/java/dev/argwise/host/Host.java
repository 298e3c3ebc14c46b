package dev.argwise.host;

import dev.argwise.catalog.Catalog;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Shebang;
import dev.argwise.text.Source;
import java.util.List;
import java.util.Optional;

/** A kind of file that holds shell code. Each has a line in {@link HostKind}. */
interface Host {
  /** The pieces of a file; none if it does not parse. */
  List<Piece> pieces(Source file, Catalog catalog);

  /** The dialect of a shell that is given as a command line, such as {@code bash -e {0}}. */
  static Optional<Dialect> dialectOf(String shell) {
    Optional<Shebang> line = Shebang.of("#!" + shell.strip());
    return line.isEmpty() || line.get().interpreter().isEmpty()
        ? Optional.empty()
        : line.get().dialect();
  }
}
