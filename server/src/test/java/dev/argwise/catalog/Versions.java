package dev.argwise.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ways in which an installed program may differ from the release that the catalog describes.
 */
final class Versions {
  private static final List<Line> LINES = read(Path.of("test-fixtures/catalog/versions.txt"));

  private Versions() {}

  /** Whether the option depends on the release or the build. */
  static boolean mayLack(String section, String utility, String option) {
    return LINES.stream()
        .anyMatch(
            line ->
                line.key().equals(section)
                    && line.values().get(0).equals(utility)
                    && line.values().contains(option));
  }

  /** Whether the output of --version names a later release than the catalog describes. */
  static boolean isLater(String banner) {
    for (Line line : LINES) {
      if (line.key().equals("release")) {
        Matcher version =
            Pattern.compile("\\b" + line.values().get(0) + "[),]? (?:v|version )?(\\d+\\.\\d+)")
                .matcher(banner);
        if (version.find()) {
          return Arrays.compare(numbers(version.group(1)), numbers(line.values().get(1))) > 0;
        }
      }
    }
    return false;
  }

  private static int[] numbers(String version) {
    return Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
  }

  private static List<Line> read(Path file) {
    try {
      return Line.split(file.toString(), Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Whether Debian builds the program with other options, or another order, than the catalog
   * describes.
   */
  static boolean isBuiltOtherwise(String section, String utility) {
    return LINES.stream()
        .anyMatch(
            line ->
                line.key().equals("differs")
                    && line.values().get(0).equals(section)
                    && line.values().contains(utility));
  }
}
