package dev.argwise.report;

import dev.argwise.rules.Finding;
import dev.argwise.text.Source;
import java.util.List;

/**
 * An output format. It comes in pieces, so that scripts can be rendered on several threads and
 * forgotten once they are.
 */
public interface Report {
  default String start() {
    return "";
  }

  /** The piece for one script, which has at least one finding. Any thread may call this. */
  String script(Source source, List<Finding> findings);

  /** What goes between the pieces of two scripts. */
  default String separator() {
    return "";
  }

  default String end(Summary summary) {
    return "";
  }
}
