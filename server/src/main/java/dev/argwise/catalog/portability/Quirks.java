package dev.argwise.catalog.portability;

import dev.argwise.catalog.Utility;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The quirks of each utility. Each file is read when first asked for; threads may share this. */
public final class Quirks {
  private static final String FOLDER = "dev/argwise/catalog/portability/";

  private final Map<String, List<Quirk>> loaded = new ConcurrentHashMap<>();

  /** The quirks in the order of their file, where the first that applies wins. */
  public List<Quirk> of(Utility utility) {
    return named(utility.name());
  }

  List<Quirk> named(String name) {
    List<Quirk> quirks = loaded.get(name);
    if (quirks == null) {
      quirks = read(name);
      loaded.put(name, quirks);
    }
    return quirks;
  }

  private List<Quirk> read(String name) {
    try (InputStream in = Quirks.class.getModule().getResourceAsStream(FOLDER + name + ".txt")) {
      return in == null
          ? List.of()
          : QuirkReader.read(name, new String(in.readAllBytes(), StandardCharsets.UTF_8), this);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the portability file " + name + ".txt", e);
    }
  }
}
