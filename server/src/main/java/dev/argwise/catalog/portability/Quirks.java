package dev.argwise.catalog.portability;

import dev.argwise.catalog.DataFiles;
import dev.argwise.catalog.Utility;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The quirks of each utility. Each file is read when first asked for; threads may share this. */
public final class Quirks {

  private final Map<String, List<Quirk>> loaded = new ConcurrentHashMap<>();

  /** The quirks in the order of their file, where the first that applies wins. */
  public List<Quirk> of(Utility utility) {
    return named(utility.name());
  }

  List<Quirk> named(String name) {
    List<Quirk> quirks = loaded.get(name);
    if (quirks == null) {
      Optional<String> text = DataFiles.read("portability/" + name);
      quirks = text.isEmpty() ? List.of() : QuirkReader.read(name, text.get(), this);
      loaded.put(name, quirks);
    }
    return quirks;
  }
}
