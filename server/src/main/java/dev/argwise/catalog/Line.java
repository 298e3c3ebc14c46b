package dev.argwise.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A line of a data file, with its continuations: a key and its values. */
record Line(String file, int number, String key, List<String> values) {
  /** The key of a section heading, whose values are the names between the brackets. */
  static final String SECTION = "[";

  /** The lines that say something. One that starts with a blank continues the one before. */
  static List<Line> split(String file, String text) {
    List<Line> lines = new ArrayList<>();
    int number = 0;
    int start = 0;
    while (start < text.length()) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      boolean continues = text.charAt(start) == ' ' && !lines.isEmpty();
      String content = text.substring(start, end).trim();
      start = end + 1;
      number++;
      if (content.isEmpty() || content.charAt(0) == '#') {
        continue;
      }
      if (continues) {
        lines.get(lines.size() - 1).values.addAll(words(content));
      } else if (content.startsWith("[") && content.endsWith("]")) {
        lines.add(
            new Line(file, number, SECTION, words(content.substring(1, content.length() - 1))));
      } else {
        List<String> words = words(content);
        lines.add(new Line(file, number, words.remove(0), words));
      }
    }
    return lines;
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = text.indexOf(' ', start);
      end = end < 0 ? text.length() : end;
      if (end > start) {
        words.add(text.substring(start, end));
      }
      start = end + 1;
    }
    return words;
  }

  /** The only value. */
  String value() {
    if (values.size() != 1) {
      throw error(key + " takes one value");
    }
    return values.get(0);
  }

  boolean yesOrNo() {
    return switch (value()) {
      case "yes" -> true;
      case "no" -> false;
      default -> throw error(key + " takes yes or no");
    };
  }

  /** The constant that a word names: {@code path-text} for PATH_TEXT. */
  <E extends Enum<E>> E constant(String word, E[] constants) {
    String name = word.replace('-', '_');
    for (E constant : constants) {
      if (constant.name().equalsIgnoreCase(name)) {
        return constant;
      }
    }
    List<String> names = new ArrayList<>();
    for (E constant : constants) {
      names.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    throw error(word + " is not one of " + String.join(", ", names));
  }

  /** A fault in the data, which is a fault in argwise: the tests load every file. */
  IllegalStateException error(String problem) {
    return new IllegalStateException("catalog file " + file + ".txt:" + number + ": " + problem);
  }
}
