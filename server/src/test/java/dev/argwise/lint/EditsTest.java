package dev.argwise.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EditsTest {
  @Test
  void composedEditsDoWhatTheirRoundsDoInTurn() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      String original = "abcdefghijklmnopqrst";
      String text = original;
      List<Edit> composed = List.of();
      for (int round = 0; round < 3; round++) {
        List<Edit> edits = randomEdits(random, text.length());
        text = Edit.apply(text, edits);
        composed = Edits.composed(composed, edits, text);
        assertThat(Edit.apply(original, composed)).isEqualTo(text);
      }
    }
  }

  @Test
  void editsThatStayApartAreNotWidened() {
    assertThat(Edits.composed(List.of(Edit.insert(1, "XX")), List.of(Edit.delete(4, 5)), "aXXbd"))
        .containsExactly(Edit.insert(1, "XX"), Edit.delete(2, 3));
  }

  private static List<Edit> randomEdits(Random random, int length) {
    List<Edit> edits = new ArrayList<>();
    int start = random.nextInt(6);
    while (start <= length) {
      int end = Math.min(length, start + random.nextInt(4));
      edits.add(new Edit(new Span(start, end), "XYZ".substring(random.nextInt(4))));
      start = end + random.nextInt(8);
    }
    return edits;
  }
}
