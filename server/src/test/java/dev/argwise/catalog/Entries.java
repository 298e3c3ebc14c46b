package dev.argwise.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lists the catalog, which the product itself only ever asks for one name. */
final class Entries {
  static final Path FOLDER = Path.of("server/src/main/resources/dev/argwise/catalog/utilities");

  private Entries() {}

  static List<Path> files() {
    try (Stream<Path> paths = Files.walk(FOLDER)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every entry, subcommands too, each found as a script's words would find it. */
  static List<Utility> all() {
    Catalog catalog = new Catalog();
    return files().stream().map(file -> find(catalog, file)).toList();
  }

  static Utility find(Catalog catalog, Path file) {
    Utility utility = null;
    for (Path component : FOLDER.relativize(file)) {
      String name =
          component.toString().replace(".txt", "").replace("_dot", ".").replace("_bracket", "[");
      utility =
          (utility == null ? catalog.find(name) : catalog.subcommand(utility, name))
              .orElseThrow(() -> new AssertionError("no command leads to " + file));
    }
    return utility;
  }
}
