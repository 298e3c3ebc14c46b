package dev.argwise.report;

import dev.argwise.rules.Finding;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import dev.argwise.workspace.Json;
import java.util.ArrayList;
import java.util.List;

/** Our own JSON, with one finding a line. */
final class JsonReport implements Report {
  @Override
  public String start() {
    return "{\"version\": 1, \"findings\": [";
  }

  @Override
  public String script(Source source, List<Finding> findings) {
    List<String> lines = new ArrayList<>();
    for (Finding finding : findings) {
      Json json = new Json().object().field("path", source.name());
      place(json, source, finding.span());
      json.field("rule", finding.rule().id()).field("severity", finding.severity().id());
      json.field("message", Visible.text(finding.message())).array("related");
      for (Finding.Related related : finding.related()) {
        json.object().field("path", related.source().name());
        place(json, related.source(), related.span());
        json.field("message", Visible.text(related.message())).end();
      }
      json.end().array("fixes");
      for (Fix fix : finding.fixes()) {
        json.object().field("title", Visible.text(fix.title())).field("safe", fix.safe());
        json.array("edits");
        for (Edit edit : fix.edits()) {
          place(json.object(), source, edit.span());
          json.field("text", edit.text()).end();
        }
        json.end().end();
      }
      lines.add("\n  " + json.end().end());
    }
    return String.join(separator(), lines);
  }

  @Override
  public String separator() {
    return ",";
  }

  @Override
  public String end(Summary summary) {
    return (summary.findings() > 0 ? "\n" : "") + "], \"files\": " + summary.files() + "}\n";
  }

  private static void place(Json json, Source source, Span span) {
    Place place = Place.of(source, span);
    json.field("line", place.line()).field("column", place.column());
    json.field("endLine", place.endLine()).field("endColumn", place.endColumn());
  }
}
