package dev.argwise.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.text.Edit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.junit.jupiter.api.Test;

class DocumentTest {
  private static final List<String> PIECES = List.of("", "a", "bc", "😀", "\n", "\r", "\r\n");

  @Test
  void aListOfChangesDoesWhatTheyDoOneByOne() {
    Random random = new Random(4);
    for (int trial = 0; trial < 5000; trial++) {
      String text = randomText(random, 12);
      Document document = Document.opened("untitled:1", "shellscript", 1, text);
      List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        Position start = new Position(random.nextInt(6), random.nextInt(4));
        Position end =
            new Position(
                start.getLine() + random.nextInt(2), start.getCharacter() + random.nextInt(2));
        String inserted = randomText(random, 2);
        changes.add(new TextDocumentContentChangeEvent(new Range(start, end), inserted));
        text =
            text.substring(0, Editor.offset(text, start))
                + inserted
                + text.substring(Editor.offset(text, end));
      }

      assertThat(document.changed(2, changes).source().text()).isEqualTo(text);
    }
  }

  @Test
  void anEditCanRemoveTheCarriageReturnOfALineEnd() {
    String text = "a\r\nb\r\n";
    List<Edit> edits = List.of(Edit.delete(1, 2), Edit.insert(5, "x"));

    assertThat(
            Editor.apply(
                text, Document.opened("untitled:1", "shellscript", 1, text).edit(edits, false)))
        .isEqualTo("a\nb\rx\n");
  }

  @Test
  void aTextThatWasTooLongStaysUnknownUntilItIsSentWhole() {
    Document lost = Document.opened("untitled:1", "shellscript", 1, null);
    var part = new TextDocumentContentChangeEvent(Editor.range(0, 0, 0), "a");

    assertThat(lost.changed(2, List.of(part)).lost()).isTrue();
    assertThat(lost.changed(2, List.of(new TextDocumentContentChangeEvent("a"))).lost()).isFalse();
  }

  @Test
  void findsTheFileHoweverItsUriIsEscaped() {
    for (String uri :
        List.of(
            "file:///d/a%20%5Bb%5D+.sh", "file:/d/a [b]+.sh", "file://localhost/d/a [b]%2b.sh")) {
      assertThat(Document.opened(uri, "shellscript", 1, "").file())
          .contains(Path.of("/d/a [b]+.sh"));
    }
    assertThat(Document.opened("git:/d/a.zsh?ref=x/y", "shellscript", 1, "").source().name())
        .isEqualTo("a.zsh");
    assertThat(Document.opened("git:/d/a.zsh", "shellscript", 1, "").file()).isEmpty();
  }

  private static String randomText(Random random, int pieces) {
    StringBuilder text = new StringBuilder();
    random.ints(pieces, 0, PIECES.size()).forEach(piece -> text.append(PIECES.get(piece)));
    return text.toString();
  }
}
