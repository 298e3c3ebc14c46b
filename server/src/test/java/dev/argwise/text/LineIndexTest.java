package dev.argwise.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LineIndexTest {
  @Test
  void columnsCountCodePointsAfterAnyByteOrderMark() {
    String text = "\uFEFFa😀b\n😀😀c";
    LineIndex lines = LineIndex.ofScript(text);
    assertThat(lines.column(text.indexOf('b'))).isEqualTo(2);
    assertThat(lines.line(text.indexOf('c'))).isEqualTo(1);
    assertThat(lines.column(text.indexOf('c'))).isEqualTo(2);
  }

  @Test
  void loneCarriageReturnEndsALineOfADocumentButNotOfAScript() {
    String text = "a\rb\r\nc\n";
    assertThat(LineIndex.ofDocument(text).line(text.indexOf('c'))).isEqualTo(2);
    assertThat(LineIndex.ofScript(text).line(text.indexOf('c'))).isEqualTo(1);
    assertThat(LineIndex.ofScript("a\rb").line(2)).isEqualTo(1);
  }

  @Test
  void lineEndsBeforeItsTerminator() {
    LineIndex lines = LineIndex.ofScript("ab\r\ncd");
    assertThat(lines.lineEnd(0)).isEqualTo(2);
    assertThat(lines.lineEnd(1)).isEqualTo(6);
    assertThat(lines.terminator()).isEqualTo("\r\n");
  }
}
