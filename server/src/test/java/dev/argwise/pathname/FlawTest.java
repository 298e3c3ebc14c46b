package dev.argwise.pathname;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlawTest {
  @ParameterizedTest
  @CsvSource({
    "'a\tb',CONTROL_CHARACTER",
    "caf\uDCE9,UNDECODABLE",
    "-a b,LEADING_HYPHEN",
    "a b?,WINDOWS",
    "con,WINDOWS",
    "Aux.tar.gz,WINDOWS",
    "nul .txt,WINDOWS",
    "COM\u00B9,WINDOWS",
    "draft.,WINDOWS",
    "'draft ',WINDOWS",
    "a b,UNUSUAL_CHARACTER",
    "\uD83D\uDC80,UNUSUAL_CHARACTER",
  })
  void givesTheGravestFlaw(String component, Flaw.Kind kind) {
    assertThat(Flaw.of(component).map(Flaw::kind)).contains(kind);
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "..", ".a", "console", "com10", "a.con", "\0-a", "con\0", "a.\0"})
  void findsNoFlawInWhatMayBeFine(String component) {
    assertThat(Flaw.of(component)).isEmpty();
  }

  @Test
  void countsBytesAndNotCharacters() {
    assertThat(Pathnames.length("a\u00E9\u20AC\uD83D\uDC80\uDCFF")).isEqualTo(1 + 2 + 3 + 4 + 1);
    assertThat(Flaw.of("a".repeat(255))).isEmpty();
    assertThat(Flaw.of("\u00E9".repeat(128)).map(Flaw::kind)).contains(Flaw.Kind.TOO_LONG);
  }

  @Test
  void quotesWhatATerminalWouldObey() {
    assertThat(Pathnames.quote("a\n\u001B[m\uDCE9\u202E\u00E9"))
        .isEqualTo("'a\\n\\x1B[m\\xE9<U+202E>\u00E9'");
  }

  @Test
  void namesCollideByCaseOrNormalization() {
    assertThat(Collisions.key("README")).isEqualTo(Collisions.key("readme"));
    assertThat(Collisions.key("\u00C9t\u00E9")).isEqualTo(Collisions.key("e\u0301te\u0301"));
    assertThat(Collisions.key("\u00E9")).isNotEqualTo(Collisions.key("e"));
    assertThat(Collisions.key("\u0131")).isNotEqualTo(Collisions.key("i"));
  }

  @ParameterizedTest
  @CsvSource({
    "annual report.txt,annual_report.txt",
    "r\u00E9sum\u00E9.txt,resume.txt",
    "-flag,_flag",
    "aux.c,aux_.c",
    "draft.,draft_",
    "\u65E5\u672C,",
  })
  void suggestsAPortableSpelling(String component, String spelling) {
    assertThat(spelling(component).orElse(null)).isEqualTo(spelling);
  }

  @Test
  void everyFlawedAsciiNameHasASpellingThatPathchkAccepts() {
    Random random = new Random(5);
    for (int run = 0; run < 2000; run++) {
      StringBuilder name = new StringBuilder();
      for (int i = random.nextInt(6); i >= 0; i--) {
        name.append("-. con:?\t".charAt(random.nextInt(9)));
      }
      assertThat(PosixNames.portability(spelling(name.toString()).orElseThrow())).isEmpty();
    }
  }

  private static Optional<String> spelling(String component) {
    return PortableSpelling.of(component).map(chars -> String.join("", chars));
  }
}
