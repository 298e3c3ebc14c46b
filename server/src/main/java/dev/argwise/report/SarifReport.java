package dev.argwise.report;

import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.RulePage;
import dev.argwise.rules.Severity;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import dev.argwise.workspace.FileNames;
import dev.argwise.workspace.Fingerprints;
import dev.argwise.workspace.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** SARIF 2.1.0, with the rules' pages, related locations and fixes. */
final class SarifReport implements Report {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private final List<RuleId> rules = List.of(RuleId.values());
  private final Path directory;
  private final String version;

  SarifReport(Path directory, String version) {
    this.directory = directory;
    this.version = version;
  }

  @Override
  public String start() {
    Json json = new Json().object().field("$schema", SCHEMA).field("version", "2.1.0");
    json.array("runs").object().object("tool").object("driver");
    json.field("name", "argwise").field("version", version).array("rules");
    for (RuleId rule : rules) {
      RulePage page = RulePage.of(rule);
      json.object().field("id", rule.id());
      message(json, "shortDescription", page.summary());
      message(json, "fullDescription", page.summary());
      json.object("help")
          .field("text", doubled(page.summary()))
          .field("markdown", doubled(page.withoutLinks()))
          .end();
      json.end();
    }
    json.end().end().end().field("columnKind", "unicodeCodePoints");
    return json.array("results").toString();
  }

  @Override
  public String script(Source source, List<Finding> findings) {
    String path = Place.pathFrom(directory, source);
    Fingerprints fingerprints = new Fingerprints(source);
    List<String> lines = new ArrayList<>();
    for (Finding finding : findings) {
      Json json = new Json().object().field("ruleId", finding.rule().id());
      json.field("ruleIndex", rules.indexOf(finding.rule()));
      json.field("level", finding.severity() == Severity.INFO ? "note" : finding.severity().id());
      message(json, "message", finding.message());
      location(json.array("locations").object(), source, finding.span());
      json.end().end().object("partialFingerprints");
      String fingerprint = fingerprints.next(path, finding);
      // GitHub's code scanning reads only the second, to follow a result from commit to commit.
      json.field("argwise/v1", fingerprint)
          .field("primaryLocationLineHash", fingerprint + ":1")
          .end();
      json.array("relatedLocations");
      int id = 0;
      for (Finding.Related related : finding.related()) {
        location(json.object().field("id", ++id), related.source(), related.span());
        message(json, "message", related.message());
        json.end();
      }
      json.end().array("fixes");
      for (Fix fix : finding.fixes()) {
        fix(json, source, fix);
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
    Json json = new Json().object().field("executionSuccessful", summary.errors().isEmpty());
    json.array("toolExecutionNotifications");
    for (String error : summary.errors()) {
      message(json.object().field("level", "error"), "message", error);
      json.end();
    }
    return "\n], \"invocations\": [" + json.end().end() + "]}]}\n";
  }

  private void fix(Json json, Source source, Fix fix) {
    message(json.object(), "description", fix.title());
    artifact(json.array("artifactChanges").object(), source);
    json.array("replacements");
    for (Edit edit : fix.edits()) {
      region(json.object(), "deletedRegion", source, edit.span());
      json.object("insertedContent").field("text", edit.text()).end().end();
    }
    json.end().end().end().object("properties").field("safe", fix.safe()).end().end();
  }

  private void location(Json json, Source source, Span span) {
    artifact(json.object("physicalLocation"), source);
    region(json, "region", source, span);
    json.end();
  }

  private void artifact(Json json, Source source) {
    String path = Place.pathFrom(directory, source);
    boolean outside =
        source.file().isPresent() && !source.file().get().normalize().startsWith(directory);
    String uri =
        outside
            ? source.file().get().normalize().toUri().toASCIIString()
            : FileNames.percentEncoded(path);
    json.object("artifactLocation").field("uri", uri).end();
  }

  private static void region(Json json, String name, Source source, Span span) {
    Place place = Place.of(source, span);
    json.object(name).field("startLine", place.line()).field("startColumn", place.column());
    json.field("endLine", place.endLine()).field("endColumn", place.endColumn()).end();
  }

  /** In a SARIF message, [text](target) is a link. */
  private static void message(Json json, String name, String text) {
    String visible = Visible.text(text);
    if (visible.contains("](")) {
      visible = visible.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]");
    }
    json.object(name).field("text", doubled(visible)).end();
  }

  /** A single brace would start a placeholder (section 3.11.5 of the standard). */
  private static String doubled(String text) {
    return text.replace("{", "{{").replace("}", "}}");
  }
}
