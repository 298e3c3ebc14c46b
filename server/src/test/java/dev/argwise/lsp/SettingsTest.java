package dev.argwise.lsp;

import static dev.argwise.lsp.Editor.uri;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.catalog.Catalog;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.text.Source;
import dev.argwise.workspace.Baseline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
  private static final String SCRIPT = "rm build -rf\n";
  private static final String OFF = "[rules]\noption-after-operand = \"off\"\n";

  @TempDir Path folder;

  @Test
  void eachWorkspaceFolderHasItsOwnSettingsWhichAreAskedForAgainAfterAChange() throws Exception {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    String outerScript = uri(folder.resolve("inner.sh"));
    String innerScript = uri(inner.resolve("a.sh"));
    try (Editor editor = new Editor(Editor.FULL, folder, inner)) {
      editor.settings.put(uri(inner), completedFuture("{rules: {option-after-operand: error}}"));
      editor.open(outerScript, SCRIPT);
      editor.open(innerScript, SCRIPT);
      assertThat(levels(editor, outerScript)).containsExactly(DiagnosticSeverity.Warning);
      assertThat(levels(editor, innerScript)).containsExactly(DiagnosticSeverity.Error);

      editor.settings.put(uri(folder), completedFuture("{enable: false}"));
      editor.configure("{}");
      assertThat(levels(editor, outerScript)).isEmpty();

      var removal =
          new WorkspaceFoldersChangeEvent(List.of(), List.of(new WorkspaceFolder(uri(inner), "f")));
      editor
          .server
          .getWorkspaceService()
          .didChangeWorkspaceFolders(new DidChangeWorkspaceFoldersParams(removal));
      assertThat(levels(editor, innerScript)).isEmpty();
    }
  }

  @Test
  void whatTheEditorSetsWinsOverTheFileAndNullSetsNothing() throws Exception {
    write("targets = [\"gnu\"]\nstrict = true\n");
    String script = uri(folder.resolve("a.sh"));
    try (Editor editor = new Editor("{}", "{strict: false, targets: null}", folder)) {
      editor.open(script, SCRIPT + "rm \"$unknown\"\n");
      assertThat(levels(editor, script)).containsExactly(DiagnosticSeverity.Information);

      editor.configure("{argwise: {targets: [macos], strict: true, rules: []}}");
      assertThat(levels(editor, script))
          .containsExactly(DiagnosticSeverity.Warning, DiagnosticSeverity.Warning);
      assertThat(editor.shown).isEmpty();
    }
  }

  @Test
  void allowedShebangsAndTraditionalUtilitiesCanBeSet() throws Exception {
    try (Editor editor = new Editor("{}")) {
      editor.open("untitled:1", "#!/bin/sh\nhead -42 notes\n");
      assertThat(editor.rules("untitled:1"))
          .containsExactly("hardcoded-shebang", "obsolescent-syntax");

      editor.configure("{allowedShebangs: ['/bin/sh'], traditional: []}");
      assertThat(editor.rules("untitled:1")).isEmpty();
    }
  }

  @Test
  void anInvalidSettingIsNamedOnceAndTheOthersStillCount() throws Exception {
    String options = "{targets: [macosx], strict: 3, rules: {option-after-operand: error}}";
    try (Editor editor = new Editor("{}", options)) {
      editor.open("untitled:1", SCRIPT);
      editor.open("untitled:2", SCRIPT);

      assertThat(levels(editor, "untitled:2")).containsExactly(DiagnosticSeverity.Error);
      assertThat(editor.shown)
          .singleElement()
          .asString()
          .contains("argwise.targets", "did you mean 'macos'", "argwise.strict");
    }
  }

  @Test
  void anEditorThatIsSlowToAnswerStillGetsFindingsAndThenItsSettings() throws Exception {
    CompletableFuture<String> answer = new CompletableFuture<>();
    try (Editor editor = new Editor(Editor.FULL, folder)) {
      editor.settings.put(uri(folder), answer);
      editor.open("untitled:1", SCRIPT);
      assertThat(editor.rules("untitled:1")).hasSize(1);

      answer.complete("{enable: false}");
      assertThat(editor.rules("untitled:1")).isEmpty();
    }
  }

  @Test
  void aSettingsFileIsWatchedWhereTheEditorCanWatch() throws Exception {
    String script = uri(folder.resolve("a.sh"));
    Path file = write("#" + OFF.substring(1).replace('\n', ' '));
    try (Editor editor = new Editor(Editor.FULL, folder)) {
      editor.open(script, SCRIPT);
      assertThat(editor.rules(script)).hasSize(1);
      assertThat(editor.registered.get(0).getRegisterOptions().toString())
          .contains("**/argwise.toml");

      // With the same size and time, only the notification can tell of the change.
      FileTime time = Files.getLastModifiedTime(file);
      Files.setLastModifiedTime(Files.writeString(file, OFF), time);
      var event = new FileEvent(uri(file), FileChangeType.Changed);
      editor
          .server
          .getWorkspaceService()
          .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(event)));
      assertThat(editor.rules(script)).isEmpty();
    }
  }

  @Test
  void aSettingsFileThatComesAndGoesIsNoticedWithoutAWatcher() throws Exception {
    String script = uri(folder.resolve("deep/er/a.sh"));
    try (Editor editor = new Editor("{}")) {
      editor.open(script, SCRIPT);
      assertThat(editor.rules(script)).hasSize(1);

      Path file = write(OFF);
      assertThat(editor.rules(script)).isEmpty();
      Files.delete(file);
      assertThat(editor.rules(script)).hasSize(1);
    }
  }

  @Test
  void excludedScriptsGetNothingAndUntitledOnesTheFirstFoldersFile() throws Exception {
    write("exclude = [\"vendor/\"]\n[rules]\noption-after-operand = \"error\"\n");
    String vendored = uri(folder.resolve("vendor/a.sh"));
    try (Editor editor = new Editor(Editor.FULL, folder)) {
      editor.open(vendored, SCRIPT);
      editor.open("untitled:1", SCRIPT);

      assertThat(levels(editor, vendored)).isEmpty();
      assertThat(editor.actions(vendored, Editor.range(0, 0, 12))).isEmpty();
      assertThat(levels(editor, "untitled:1")).containsExactly(DiagnosticSeverity.Error);
    }
  }

  @Test
  void aBrokenSettingsFileIsShownOnceAndTheDefaultsApply() throws Exception {
    write("\nstrikt = true\n");
    String script = uri(folder.resolve("a.sh"));
    try (Editor editor = new Editor(Editor.FULL, folder)) {
      editor.open(script, SCRIPT);
      assertThat(editor.rules(script)).hasSize(1);
      editor.edit(script, null, SCRIPT + SCRIPT);
      assertThat(editor.rules(script)).hasSize(2);

      assertThat(editor.shown).singleElement().asString().contains("argwise.toml:2", "'strict'");
    }
  }

  @Test
  void whatTheBaselineAcceptsIsNotReported() throws Exception {
    write("baseline = \"known.json\"\n");
    Path file = Files.writeString(folder.resolve("a.sh"), SCRIPT);
    try (Editor editor = new Editor(Editor.FULL, folder)) {
      editor.open(uri(file), "rm *.o\n" + SCRIPT);
      assertThat(editor.rules(uri(file))).hasSize(2);
      assertThat(editor.shown).singleElement().asString().contains("no such baseline");

      Source source = Source.of("a.sh", SCRIPT);
      Settings settings = Settings.defaults();
      Outcome outcome = new Linter(new Catalog(), path -> Optional.empty()).lint(source, settings);
      Baseline baseline = new Baseline(folder.resolve("known.json"));
      baseline.accept(file, source, ((Outcome.Checked) outcome).findings(), settings.enabled());
      baseline.write();
      assertThat(editor.rules(uri(file))).containsExactly("unguarded-glob");
    }
  }

  private Path write(String settings) throws IOException {
    Path written = Files.writeString(folder.resolve("new"), settings);
    return Files.move(written, folder.resolve("argwise.toml"), StandardCopyOption.ATOMIC_MOVE);
  }

  private static List<DiagnosticSeverity> levels(Editor editor, String uri) {
    return editor.diagnostics(uri).stream().map(Diagnostic::getSeverity).toList();
  }
}
