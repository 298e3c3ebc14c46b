package dev.argwise.report;

import dev.argwise.rules.Finding;
import dev.argwise.rules.Severity;
import dev.argwise.text.Source;
import java.util.List;

/** One line a finding, as editors parse a compiler's. They know "note", but not "info". */
final class GccReport implements Report {
  @Override
  public String script(Source source, List<Finding> findings) {
    StringBuilder out = new StringBuilder();
    for (Finding finding : findings) {
      out.append(Place.label(source, finding.span())).append(": ");
      out.append(finding.severity() == Severity.INFO ? "note" : finding.severity().id());
      out.append(": ").append(Visible.text(finding.message()));
      out.append(" [").append(finding.rule().id()).append("]\n");
    }
    return out.toString();
  }
}
