package dev.argwise.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.argwise.catalog.Platform;
import dev.argwise.rules.Finding;
import dev.argwise.rules.Grounds;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.Severity;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONArray;
import org.json.JSONObject;
import org.json.JSONTokener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

class ReportTest {
  private static final Path PROJECT = Path.of("/project").toAbsolutePath();
  private static final String HOSTILE = "<a&\"b>\n::error::%0A \033[2J \u202e \udce9 \0";
  private static final String HOSTILE_SHOWN =
      "<a&\"b>\\n::error::%0A \\x1B[2J <U+202E> \\xE9 \\x00";

  private final Source library = Source.of("lib.sh", "f=$1\n");
  private final Source script =
      new Source(
          "./a b,c.sh",
          Optional.of(PROJECT.resolve("a b,c.sh")),
          ". lib.sh\n\techo \ud83d\ude00; rm \"$f\"\n",
          false);
  private final Finding finding =
      new Finding(
          RuleId.UNGUARDED_EXPANSION,
          Severity.WARNING,
          new Span(22, 26),
          "rm may read this as options",
          List.of(new Finding.Related(library, new Span(2, 4), "f comes from the arguments")),
          List.of(new Fix("Insert --", true, Edit.insert(22, "-- "))));

  private static String render(Format format, Source source, Finding... findings) {
    Report report = format.report(new Style(false), PROJECT, "1.2.3");
    Summary summary = new Summary();
    summary.countScript();
    summary.countFindings(List.of(findings), true);
    summary.countFixable(
        (int) Stream.of(findings).filter(each -> each.fixes().stream().anyMatch(Fix::safe)).count(),
        0,
        false);
    String piece = findings.length == 0 ? "" : report.script(source, List.of(findings));
    return report.start() + piece + report.end(summary);
  }

  private static Finding info(int start, int end, String message, Fix... fixes) {
    return new Finding(
        RuleId.AMBIGUOUS_DASH, Severity.INFO, new Span(start, end), message, List.of(fixes));
  }

  @Test
  void textShowsTheCodeTheTrailAndTheFix() {
    assertThat(render(Format.TEXT, script, finding))
        .isEqualTo(
            """
            ./a b,c.sh:2:13: warning: rm may read this as options [unguarded-expansion]
               2 |     echo \ud83d\ude00; rm "$f"
                 |                 ^^^^
              note: f comes from the arguments (lib.sh:1:3)
               1 | f=$1
                 |   --
              fix: Insert --
               2 |     echo \ud83d\ude00; rm -- "$f"

            Checked 1 file: 1 warning.
            --fix fixes 1; --diff shows the changes first.
            """);
  }

  @Test
  void aNoteOnTheFindingsOwnPlaceGetsNoSecondFrame() {
    Finding.Related origin = new Finding.Related(script, finding.span(), "it starts here");
    Finding direct =
        new Finding(
            finding.rule(), finding.severity(), finding.span(), "m", List.of(origin), List.of());

    assertThat(render(Format.TEXT, script, direct)).contains("^^^^\n  note: it starts here\n\n");
  }

  @Test
  void aLongLineIsClippedAroundTheFindingAndItsFix() {
    Source source = Source.of("a.sh", "x ".repeat(5000) + "HERE" + " y".repeat(5000));
    Fix fix = new Fix("Fix", false, Edit.insert(10_000, "./"));

    List<String> lines =
        render(Format.TEXT, source, info(10_000, 10_004, "m", fix)).lines().toList();

    assertThat(lines).allMatch(line -> line.length() <= 125);
    assertThat(lines.get(1)).startsWith("   1 | ...").endsWith("...");
    assertThat(lines.get(2).indexOf("^^^^")).isEqualTo(lines.get(1).indexOf("HERE"));
    assertThat(lines.get(3)).isEqualTo("  unsafe fix: Fix");
    assertThat(lines.get(4)).startsWith("   1 | ...").contains("x ./HERE y").endsWith("...");
  }

  @Test
  void aFindingOnAContinuationLineShowsItsCommand() {
    Source source = Source.of("a.sh", "ls\nrm \\\n a \\\n -f\n");

    assertThat(render(Format.TEXT, source, info(14, 16, "m")))
        .contains("   2 | rm \\\n     | ...\n   4 |  -f\n     |  ^^\n");
  }

  @Test
  void jsonCountsCodePointsFromOne() {
    String expected =
        """
        {"version": 1, "files": 1, "findings": [{"path": "./a b,c.sh", "line": 2, "column": 13,
          "endLine": 2, "endColumn": 17, "rule": "unguarded-expansion", "severity": "warning",
          "message": "rm may read this as options",
          "related": [{"path": "lib.sh", "line": 1, "column": 3, "endLine": 1, "endColumn": 5,
            "message": "f comes from the arguments"}],
          "fixes": [{"title": "Insert --", "safe": true, "edits": [
            {"line": 2, "column": 13, "endLine": 2, "endColumn": 13, "text": "-- "}]}]}]}
        """;

    assertThat(new JSONObject(render(Format.JSON, script, finding)).toMap())
        .isEqualTo(new JSONObject(expected).toMap());
  }

  @Test
  void jsonKeepsPathsAndEditsExactly() {
    Fix fix = new Fix("Fix", true, Edit.insert(0, HOSTILE));

    JSONObject json =
        new JSONObject(render(Format.JSON, Source.of(HOSTILE, "x"), info(0, 1, "m", fix)));

    assertThat(json.query("/findings/0/path")).isEqualTo(HOSTILE);
    assertThat(json.query("/findings/0/fixes/0/edits/0/text")).isEqualTo(HOSTILE);
  }

  @Test
  void gccCallsInfoANote() {
    assertThat(render(Format.GCC, library, info(2, 4, "m")))
        .isEqualTo("lib.sh:1:3: note: m [ambiguous-dash]\n");
  }

  @Test
  void githubGetsOneEscapedCommandAFinding() {
    assertThat(render(Format.GITHUB, script, finding))
        .isEqualTo(
            "::warning file=a b%2Cc.sh,line=2,endLine=2,col=13,endColumn=17,title=argwise"
                + " (unguarded-expansion)::./a b,c.sh:2:13: rm may read this as"
                + " options%0Alib.sh:1:3: f comes from the arguments%0AFix: Insert --\n");
    assertThat(render(Format.GITHUB, Source.of(HOSTILE, "a\nb"), info(0, 3, HOSTILE)))
        .hasLineCount(1)
        .startsWith("::notice file=<a&\"b>\\n%3A%3Aerror%3A%3A%250A")
        .doesNotContain("col=");
  }

  @Test
  void gitlabFingerprintsAreUniqueAndSurviveMovedLines() {
    JSONArray before =
        new JSONArray(
            render(Format.GITLAB, Source.of("a", "x\nx"), info(0, 1, "m"), info(2, 3, "m")));
    JSONArray after =
        new JSONArray(render(Format.GITLAB, Source.of("a", "y\n x"), info(3, 4, "n")));

    assertThat(before.query("/0/fingerprint"))
        .isNotEqualTo(before.query("/1/fingerprint"))
        .isEqualTo(after.query("/0/fingerprint"));
    JSONArray json = new JSONArray(render(Format.GITLAB, script, finding));
    assertThat(json.query("/0/location/path")).isEqualTo("a b,c.sh");
    assertThat(json.query("/0/location/lines/begin")).isEqualTo(2);
    assertThat(json.query("/0/check_name")).isEqualTo("unguarded-expansion");
    assertThat(json.query("/0/severity")).isEqualTo("minor");
    assertThat(new JSONArray(render(Format.GITLAB, script))).isEmpty();
  }

  @Test
  void checkstyleIsWellFormedWhateverTheText() throws Exception {
    byte[] xml =
        render(Format.CHECKSTYLE, Source.of(HOSTILE, "x"), info(0, 1, HOSTILE)).getBytes(UTF_8);

    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml))
            .getDocumentElement();

    Element error = (Element) root.getElementsByTagName("error").item(0);
    assertThat(error.getAttribute("message")).isEqualTo(HOSTILE_SHOWN);
    assertThat(error.getAttribute("source")).isEqualTo("argwise.ambiguous-dash");
    assertThat(((Element) error.getParentNode()).getAttribute("name")).isEqualTo(HOSTILE_SHOWN);
  }

  @Test
  void sarifIsValidByItsSchemaAndHoldsTheFixes() throws Exception {
    Schema schema;
    try (InputStream in = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      schema = SchemaLoader.load(new JSONObject(new JSONTokener(in)));
    }
    Summary failed = new Summary();
    failed.addError(HOSTILE);
    Report report = Format.SARIF.report(new Style(false), PROJECT, "1.2.3");
    JSONObject json = new JSONObject(render(Format.SARIF, script, finding, info(0, 1, HOSTILE)));

    schema.validate(json);
    schema.validate(new JSONObject(render(Format.SARIF, Source.of(HOSTILE, "x"), info(0, 1, "m"))));
    schema.validate(new JSONObject(report.start() + report.end(failed)));

    JSONObject result = (JSONObject) json.query("/runs/0/results/0");
    assertThat(result.query("/locations/0/physicalLocation/artifactLocation/uri"))
        .isEqualTo("a%20b%2Cc.sh");
    assertThat(result.query("/relatedLocations/0/physicalLocation/region/startColumn"))
        .isEqualTo(3);
    assertThat(result.query("/fixes/0/artifactChanges/0/replacements/0/insertedContent/text"))
        .isEqualTo("-- ");
    assertThat(json.query("/runs/0/tool/driver/rules/" + result.get("ruleIndex") + "/id"))
        .isEqualTo("unguarded-expansion");
    result.put("level", "info");
    assertThatThrownBy(() -> schema.validate(json)).isInstanceOf(ValidationException.class);
  }

  @ParameterizedTest
  @EnumSource
  void noFormatLetsControlCharactersThrough(Format format) {
    Source source = Source.of(HOSTILE, HOSTILE);
    Span all = new Span(0, HOSTILE.length());
    Finding hostile =
        new Finding(
            RuleId.DASH_OPERAND,
            Severity.ERROR,
            all,
            HOSTILE,
            List.of(new Finding.Related(source, all, HOSTILE)),
            List.of(new Fix(HOSTILE, true, new Edit(all, HOSTILE))));

    assertThat(render(format, source, hostile))
        .doesNotContain("\033", "\0", "\u202e", "\udce9", "\n::error::");
  }

  @Test
  void theSummaryOffersOneTargetOnlyWhenPortabilityFindingsDominateUnderTheDefaults() {
    Finding foreign =
        new Finding(
            RuleId.NONPORTABLE_OPTION,
            Severity.WARNING,
            Span.at(0),
            "m",
            List.of(),
            List.of(),
            new Grounds(Set.of(Platform.MACOS), Set.of(), "sed", Grounds.Chance.LIKELY, ""));

    assertThat(summary(true, foreign, foreign, finding))
        .contains("     2  nonportable-option\n     1  unguarded-expansion\n")
        .contains("targets = [\"gnu\"] in argwise.toml");
    assertThat(summary(false, foreign, foreign, finding)).doesNotContain("targets");
    assertThat(summary(true, foreign, foreign, finding, finding, finding))
        .doesNotContain("targets");
  }

  private static String summary(boolean defaultTargets, Finding... findings) {
    Summary summary = new Summary();
    summary.countFindings(List.of(findings), defaultTargets);
    return summary.text(new Style(false));
  }
}
