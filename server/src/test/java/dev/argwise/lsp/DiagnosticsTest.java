package dev.argwise.lsp;

import static dev.argwise.lsp.Editor.await;
import static dev.argwise.lsp.Editor.next;
import static dev.argwise.lsp.Editor.range;
import static dev.argwise.lsp.Editor.uri;
import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.lint.Linter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.DocumentDiagnosticReport;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagnosticsTest {
  private static final String URI = "untitled:Untitled-1";

  @Test
  void anUntitledBufferGetsFindingsThatFollowItsEditsAndGoWhenItCloses() throws Exception {
    try (Editor editor = new Editor(Editor.FULL)) {
      editor.open(URI, "rm build -rf\n");
      Diagnostic found = editor.diagnostics(URI).get(0);
      assertThat(found.getRange()).isEqualTo(range(0, 9, 12));
      assertThat(found.getCode().getLeft()).isEqualTo("option-after-operand");
      assertThat(found.getSeverity()).isEqualTo(DiagnosticSeverity.Warning);
      assertThat(found.getSource()).isEqualTo("argwise");

      editor.edit(URI, range(0, 8, 12), "");
      assertThat(editor.rules(URI)).isEmpty();
      editor.edit(URI, range(0, 3, 8), "*");
      assertThat(editor.rules(URI)).containsExactly("unguarded-glob");

      editor.close(URI);
      assertThat(next(editor.published(URI)).getDiagnostics()).isEmpty();
    }
  }

  @Test
  void positionsCountUtf16UnitsAndEveryKindOfLineEnd() throws Exception {
    try (Editor editor = new Editor(Editor.FULL)) {
      for (String head : List.of(": a\n: b\n", ": a\r\n: b\r\n", ": a\r: b\r", ": 'a\rb'\n")) {
        editor.open(URI, head + "echo '😀😀'; rm build");
        editor.edit(URI, range(2, 21, 21), " -rf");

        assertThat(editor.diagnostics(URI))
            .extracting(Diagnostic::getRange)
            .containsExactly(range(2, 22, 25));
      }
    }
  }

  @Test
  void aBurstOfEditsIsPublishedInOrderAndEndsWithTheLastVersion() throws Exception {
    try (Editor editor = new Editor(Editor.FULL)) {
      editor.open(URI, "rm build -rf\n");
      for (int i = 0; i < 300; i++) {
        editor.edit(URI, range(0, 0, 0), "\n");
      }

      List<Integer> versions = new ArrayList<>();
      while (!versions.contains(301)) {
        PublishDiagnosticsParams params = next(editor.published(URI));
        versions.add(params.getVersion());
        assertThat(params.getDiagnostics())
            .extracting(Diagnostic::getRange)
            .containsExactly(range(params.getVersion() - 1, 9, 12));
      }
      assertThat(versions).isSorted().doesNotHaveDuplicates();
    }
  }

  @Test
  void aDocumentThatIsClosedAndOpenedAtOnceEndsUpWithItsFindings() throws Exception {
    try (Editor editor = new Editor(Editor.FULL)) {
      for (int i = 0; i < 20; i++) {
        editor.open(URI, "rm a\n");
        editor.close(URI);
      }
      editor.open(URI, "rm build -rf\n");
      editor.hover(URI, 0, 0);
      editor.hover(URI, 0, 0);

      assertThat(List.copyOf(editor.published(URI)))
          .last()
          .satisfies(params -> assertThat(params.getDiagnostics()).hasSize(1));
    }
  }

  @Test
  void anEditorThatPullsIsToldWhatIsUnchangedAndIsNeverPushedTo() throws Exception {
    try (Editor editor = new Editor(Editor.PULLING)) {
      assertThat(editor.offered.getDiagnosticProvider().isInterFileDependencies()).isTrue();
      editor.open(URI, "rm build -rf\n");
      var first = pull(editor, null).getLeft();
      assertThat(first.getItems()).hasSize(1);
      assertThat(pull(editor, first.getResultId()).getRight().getResultId())
          .isEqualTo(first.getResultId());

      editor.configure("{argwise: {enable: false}}");
      next(editor.refreshes);
      assertThat(pull(editor, first.getResultId()).getLeft().getItems()).isEmpty();

      editor.close(URI);
      assertThat(pull(editor, null).getLeft().getItems()).isEmpty();
      assertThat(editor.published(URI)).isEmpty();
    }
  }

  @Test
  void trailsAndTagsGoOnlyToAnEditorThatKnowsThem() throws Exception {
    String script = "f=$1\nrm \"$f\"\n# argwise disable=dash-operand\ntrue\n";
    try (Editor full = new Editor(Editor.FULL);
        Editor bare = new Editor("{}")) {
      full.open(URI, script);
      bare.open(URI, script);

      List<Diagnostic> rich = full.diagnostics(URI);
      assertThat(rich.get(0).getRelatedInformation())
          .extracting(DiagnosticRelatedInformation::getLocation)
          .anyMatch(at -> at.getUri().equals(URI) && at.getRange().getStart().getLine() == 0);
      assertThat(rich.get(1).getTags()).containsExactly(DiagnosticTag.Unnecessary);
      assertThat(bare.diagnostics(URI))
          .hasSize(2)
          .allMatch(plain -> plain.getRelatedInformation() == null && plain.getTags() == null);
      assertThat(bare.offered.getDiagnosticProvider()).isNull();
      assertThat(bare.registered).isEmpty();
    }
  }

  @Test
  void aSourcedFileIsReadFromItsBufferWhileItIsOpen(@TempDir Path temporary) throws Exception {
    Path folder = Files.createDirectory(temporary.resolve("a b+c%"));
    Path library = Files.writeString(folder.resolve("lib.sh"), "name=./safe\n");
    String main = uri(folder.resolve("main.sh"));
    try (Editor editor = new Editor(Editor.FULL, folder)) {
      editor.open(main, ". ./lib.sh\nrm \"$name\"\n");
      assertThat(editor.rules(main)).isEmpty();

      editor.open(uri(library), "\nread -r name\n");
      assertThat(editor.diagnostics(main).get(0).getRelatedInformation())
          .extracting(DiagnosticRelatedInformation::getLocation)
          .anyMatch(
              at -> at.getUri().equals(uri(library)) && at.getRange().getEnd().getLine() == 1);

      editor.edit(uri(library), range(0, 0, 0), "\n");
      assertThat(editor.rules(main)).containsExactly("unguarded-expansion");
      editor.close(uri(library));
      assertThat(editor.rules(main)).isEmpty();

      Path replacement = Files.writeString(folder.resolve("new"), "read -r name\n");
      Files.move(replacement, library, StandardCopyOption.ATOMIC_MOVE);
      assertThat(editor.rules(main)).containsExactly("unguarded-expansion");
    }
  }

  @Test
  void aRefusedDocumentGetsOneMessageAndASkippedOneNone() throws Exception {
    List<String> texts =
        List.of(
            "#!/usr/bin/env zsh\nrm build -rf\n",
            "\n" + "$(".repeat(100_000),
            "\n" + "x".repeat(Linter.MAX_LENGTH));
    try (Editor editor = new Editor(Editor.FULL)) {
      for (int i = 0; i < texts.size(); i++) {
        String uri = "untitled:doc" + i;
        editor.open(uri, texts.get(i));
        assertThat(editor.rules(uri)).isEmpty();
        editor.edit(uri, range(1, 0, 0), " ");
        assertThat(editor.rules(uri)).isEmpty();
        assertThat(editor.shown).hasSize(i);
      }
      assertThat(editor.shown.get(0)).contains("doc1 is not");
      assertThat(editor.shown.get(1)).contains("doc2 is not");

      editor.edit("untitled:doc1", null, "rm build -rf\n");
      assertThat(editor.rules("untitled:doc1")).containsExactly("option-after-operand");
    }
  }

  private static DocumentDiagnosticReport pull(Editor editor, String previous) {
    var params = new DocumentDiagnosticParams(new TextDocumentIdentifier(URI));
    params.setPreviousResultId(previous);
    return await(editor.documents.diagnostic(params));
  }
}
