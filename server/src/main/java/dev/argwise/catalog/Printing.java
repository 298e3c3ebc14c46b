package dev.argwise.catalog;

import java.util.List;

/**
 * What a utility writes to standard output, as one {@code prints} line says.
 *
 * @param conditions of which one must hold, if there are any; docs/catalog.md has their forms
 */
public record Printing(Kind kind, List<String> conditions) {
  /** The kinds of output, which docs/catalog.md describes. */
  public enum Kind {
    NOTHING,
    UNKNOWN,
    WORD,
    ABSOLUTE,
    SYSTEM,
    OPERANDS,
    FORMATTED,
    WORKING_FOLDER,
    PROGRAM,
    TEMPORARY,
    TEMPLATE,
    RESOLVED,
    LAST_COMPONENT,
    FOLDER,
    NAMES,
    LISTING,
    PATHNAMES,
    TREE,
    MATCHING_FILES,
    MATCHING_LINES,
    MATCHING_PARTS,
    MATCH_COUNT,
    DOWNLOAD,
    CONTENT,
    INPUT,
    EDITED
  }

  /** Reads {@code prints names with -l -L}. */
  static Printing of(Line line) {
    List<String> values = line.values();
    if (values.isEmpty()
        || values.size() == 2
        || (values.size() > 2 && !values.get(1).equals("with"))) {
      throw line.error("prints takes a kind of output, and perhaps with and conditions");
    }
    return new Printing(
        line.constant(values.get(0), Kind.values()),
        List.copyOf(values.subList(Math.min(2, values.size()), values.size())));
  }
}
