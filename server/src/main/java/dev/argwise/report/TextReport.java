package dev.argwise.report;

import dev.argwise.rules.Finding;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Source;
import java.util.List;

/** Findings for people: each with its code, the places that explain it, and its best fix. */
final class TextReport implements Report {
  private final Style style;

  TextReport(Style style) {
    this.style = style;
  }

  @Override
  public String script(Source source, List<Finding> findings) {
    StringBuilder out = new StringBuilder();
    for (Finding finding : findings) {
      String color = Style.of(finding.severity());
      out.append(style.paint(Style.BOLD, Place.label(source, finding.span()) + ":")).append(' ');
      out.append(style.paint(color, finding.severity().id() + ":")).append(' ');
      out.append(Visible.text(finding.message())).append(' ');
      out.append(style.paint(Style.DIM, "[" + finding.rule().id() + "]")).append('\n');
      Frame frame = new Frame(out, style, source.lines().lineCount());
      frame.underline(source, finding.span(), "^", color);
      for (Finding.Related related : finding.related()) {
        out.append("  ").append(style.paint(Style.CYAN, "note:")).append(' ');
        out.append(Visible.text(related.message()));
        boolean elsewhere = !related.source().name().equals(source.name());
        if (elsewhere) {
          out.append(" (").append(Place.label(related.source(), related.span())).append(')');
        }
        out.append('\n');
        if (elsewhere || related.span().start() != finding.span().start()) {
          frame.underline(related.source(), related.span(), "-", Style.CYAN);
        }
      }
      if (!finding.fixes().isEmpty()) {
        Fix fix = Fix.best(finding.fixes());
        out.append("  ").append(style.paint(Style.GREEN, fix.safe() ? "fix:" : "unsafe fix:"));
        out.append(' ').append(Visible.text(fix.title())).append('\n');
        frame.preview(source, fix);
      }
      out.append('\n');
    }
    return out.toString();
  }

  @Override
  public String end(Summary summary) {
    return summary.text(style);
  }
}
