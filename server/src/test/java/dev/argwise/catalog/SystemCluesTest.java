package dev.argwise.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class SystemCluesTest {
  private final Catalog catalog = new Catalog();

  @Test
  void onlyAProgramThatEverySystemOfAKindHasSaysSomethingByItsAbsence() {
    assertThat(catalog.describe("apk").presence())
        .isEqualTo(new Clue(Systems.BUSYBOX, Systems.ALL & ~Systems.BUSYBOX));
    assertThat(catalog.describe("dnf").presence()).isEqualTo(new Clue(Systems.GNU, Systems.ALL));
    assertThat(catalog.describe("git").presence()).isEqualTo(Clue.NONE);
  }

  @Test
  void variableIsNamedAfterTheSystemOnlyByAWholeWord() {
    assertThat(List.of("OS", "host_os", "UNAME_S", "is_darwin"))
        .allMatch(catalog.clues()::suggestsSystem);
    assertThat(List.of("OSSL_VERSION", "cost", "ghost")).noneMatch(catalog.clues()::suggestsSystem);
  }

  @Test
  void gnuNamesAndStandInsLeadToTheirUtility() {
    assertThat(catalog.describe("gsed").plain()).isEqualTo("sed");
    assertThat(catalog.describe("git").plain()).isEqualTo("git");
    assertThat(catalog.describe("gtac").family()).isEqualTo("tail");
  }

  @Test
  void malformedLinesAreRefusedWithTheirCause() {
    assertThatThrownBy(() -> new SystemClues(Line.split("systems", "program gnu : apt\n")))
        .hasMessageContaining("only or every");
    assertThatThrownBy(() -> new SystemClues(Line.split("systems", "program only vms : dcl\n")))
        .hasMessageContaining("vms");
    assertThatThrownBy(() -> Printing.of(Line.split("ls", "prints names -l\n").get(0)))
        .hasMessageContaining("kind of output");
  }
}
