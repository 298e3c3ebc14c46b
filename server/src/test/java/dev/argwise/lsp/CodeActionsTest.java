package dev.argwise.lsp;

import static dev.argwise.lsp.Editor.apply;
import static dev.argwise.lsp.Editor.await;
import static dev.argwise.lsp.Editor.next;
import static dev.argwise.lsp.Editor.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CodeActionsTest {
  private static final String URI = "untitled:1";

  private final Editor editor = new Editor(Editor.FULL);

  @AfterEach
  void close() throws Exception {
    editor.close();
  }

  @Test
  void offersEveryFixWithTheBestPreferredAndThenTheSuppressions() {
    String script = "#!/usr/bin/env sh\n  rm *.o\n";
    editor.open(URI, script);

    List<CodeAction> actions = editor.actions(URI, range(1, 5, 5), "quickfix");

    assertThat(actions)
        .extracting(CodeAction::getTitle)
        .containsExactly(
            "Insert --",
            "Prefix ./",
            "Suppress unguarded-glob here",
            "Suppress unguarded-glob in this file");
    assertThat(actions)
        .extracting(action -> apply(script, action.getEdit()).substring(18))
        .containsExactly(
            "  rm -- *.o\n",
            "  rm ./*.o\n",
            "  # argwise disable=unguarded-glob\n  rm *.o\n",
            "# argwise disable-file=unguarded-glob\n  rm *.o\n");
    assertThat(actions)
        .extracting(CodeAction::getIsPreferred)
        .containsExactly(true, null, null, null);
    assertThat(actions.get(0).getDiagnostics()).isEqualTo(editor.diagnostics(URI));
    assertThat(actions.get(0).getEdit().getDocumentChanges().get(0).getLeft().getTextDocument())
        .isEqualTo(new VersionedTextDocumentIdentifier(URI, 1));
  }

  @Test
  void movesAnOptionBehindAnEmoji() {
    String script = "echo 😀; rm build -rf\r\n";
    editor.open(URI, script);

    CodeAction move = editor.actions(URI, range(0, 19, 19)).get(0);

    assertThat(move.getTitle()).isEqualTo("Move -rf before the operands");
    assertThat(apply(script, move.getEdit())).isEqualTo("echo 😀; rm -rf build\r\n");
  }

  @Test
  void anUnsafeFixSaysSoAndIsNotPreferredToASafeOne() {
    editor.open(URI, "cksum *\n");

    assertThat(editor.actions(URI, range(0, 6, 7), "quickfix"))
        .extracting(action -> action.getTitle() + " " + action.getIsPreferred())
        .startsWith("Insert -- true", "Prefix ./ (unsafe) null");
  }

  @Test
  void aFixThatFindingsShareIsOfferedOnceForAllOfThem() {
    editor.open(URI, "rm *.o *.a\n");

    List<CodeAction> actions = editor.actions(URI, range(0, 0, 10));

    assertThat(actions)
        .filteredOn(action -> action.getTitle().equals("Insert --"))
        .singleElement()
        .satisfies(
            action ->
                assertThat(action.getDiagnostics()).hasSameElementsAs(editor.diagnostics(URI)));
  }

  @Test
  void offersTheFixesOfTheDiagnosticsThatTheEditorNames() {
    editor.open(URI, "true; rm build -rf\n");
    var context = new CodeActionContext(editor.diagnostics(URI));
    var params = new CodeActionParams(new TextDocumentIdentifier(URI), range(0, 0, 0), context);

    assertThat(await(editor.documents.codeAction(params)).get(0).getRight().getTitle())
        .isEqualTo("Move -rf before the operands");
  }

  @Test
  void insertsTheDelimiterWithoutAFindingWhereverTheUtilityTakesIt() {
    String script = "chmod -R 600 a\nsudo rm b\nrm -- c\necho d\nfind e\ngit checkout f\nfrob g\n";
    editor.open(URI, script);

    assertThat(editor.actions(URI, range(0, 2, 2)))
        .singleElement()
        .satisfies(action -> assertThat(action.getTitle()).isEqualTo("Insert --"))
        .extracting(action -> apply(script, action.getEdit()))
        .isEqualTo(script.replace("600", "-- 600"));
    assertThat(apply(script, editor.actions(URI, range(1, 8, 8)).get(0).getEdit()))
        .contains("sudo rm -- b");
    for (int line = 2; line < 7; line++) {
      assertThat(editor.actions(URI, range(line, 1, 1))).as("line %d", line).isEmpty();
    }
  }

  @Test
  void fixAllMakesSmallEditsAndOnlySafeOnes() {
    String script = "#!/bin/sh\nrm *.o\ntrue\nrm build -rf\n";
    editor.open(URI, script);

    for (String only : List.of("source", "source.fixAll", "source.fixAll.argwise")) {
      List<CodeAction> actions = editor.actions(URI, range(0, 0, 0), only);

      assertThat(actions).extracting(CodeAction::getKind).containsExactly("source.fixAll.argwise");
      assertThat(apply(script, actions.get(0).getEdit()))
          .isEqualTo("#!/bin/sh\nrm -- *.o\ntrue\nrm -rf build\n");
      assertThat(Editor.edits(actions.get(0).getEdit()))
          .extracting(edit -> edit.getRange().getEnd().getLine())
          .containsOnly(1, 3);
    }
    assertThat(editor.actions(URI, range(0, 0, 0), "source.fixAll.other")).isEmpty();
  }

  @Test
  void theFixAllCommandHasTheEditorApplyTheFixes() {
    editor.open(URI, "rm *.o\n");
    await(editor.execute("argwise.fixAll", List.of(URI)));
    assertThat(apply("rm *.o\n", next(editor.applied))).isEqualTo("rm -- *.o\n");

    editor.edit(URI, null, "rm -- *.o\n");
    await(editor.execute("argwise.fixAll", List.of(URI)));
    assertThat(editor.applied).isEmpty();
    assertThatThrownBy(() -> await(editor.execute("argwise.fixAll", List.of(7))))
        .hasMessageContaining("URI of an open document");
  }

  @Test
  void anEditorWithoutActionLiteralsGetsCommandsThatRefuseALaterVersion() throws Exception {
    try (Editor old = new Editor("{workspace: {applyEdit: true}}")) {
      old.open(URI, "rm *.o\n");
      Command command = await(old.askForActions(URI, range(0, 3, 3))).get(0).getLeft();
      assertThat(old.offered.getExecuteCommandProvider().getCommands())
          .contains(command.getCommand());

      await(old.execute(command.getCommand(), command.getArguments()));
      WorkspaceEdit edit = next(old.applied);
      assertThat(edit.getDocumentChanges()).isNull();
      assertThat(apply("rm *.o\n", edit)).isEqualTo("rm -- *.o\n");

      old.edit(URI, range(0, 0, 0), "\n");
      assertThatThrownBy(() -> await(old.execute(command.getCommand(), command.getArguments())))
          .hasMessageContaining("has changed");
    }
  }
}
