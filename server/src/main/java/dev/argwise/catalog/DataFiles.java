package dev.argwise.catalog;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Reads the catalog's files from the class path. */
public final class DataFiles {
  private static final String FOLDER = "dev/argwise/catalog/";

  /** The product's own jar, if it runs from one: a class loader's URLs cost ten times as much. */
  private static final @Nullable ZipFile JAR = openJar();

  private DataFiles() {}

  /** The text of a file, named from the catalog's folder on and without its extension. */
  public static Optional<String> read(String file) {
    try (InputStream in = open(FOLDER + file + ".txt")) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the catalog file " + file + ".txt", e);
    }
  }

  private static @Nullable InputStream open(String name) throws IOException {
    if (JAR == null) {
      // The class loader would search all the JDK's modules first, which slows a cold start.
      return DataFiles.class.getModule().getResourceAsStream(name);
    }
    ZipEntry entry = JAR.getEntry(name);
    return entry == null ? null : JAR.getInputStream(entry);
  }

  private static @Nullable ZipFile openJar() {
    String path = System.getProperty("java.class.path", "");
    try {
      return path.endsWith("argwise.jar") && path.indexOf(File.pathSeparatorChar) < 0
          ? new ZipFile(path)
          : null;
    } catch (IOException unreadable) {
      return null;
    }
  }
}
