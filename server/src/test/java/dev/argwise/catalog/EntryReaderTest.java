package dev.argwise.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.argwise.catalog.Grammar.Order;
import dev.argwise.catalog.Grammar.Variant;
import dev.argwise.catalog.Operands.Slot;
import dev.argwise.catalog.Option.Arity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryReaderTest {
  private static final String ENTRY =
      """
      # A comment.
      operands pattern [file...]
      with --regexp -x : [file...]
      role file -f
      short e:f:

      [gnu busybox]
      order permutes
      short i::q
      long --file=/-f --regexp=/-e
        --color=? --arg==
      with -q : none

      [macos]
      """;

  @Test
  void readsAritiesTwinsAndRoles() {
    assertThat(read(ENTRY).programs().get(Platform.GNU).options().values())
        .containsExactly(
            new Option("-e", "-e", Arity.REQUIRED, Role.OTHER),
            new Option("-f", "-f", Arity.REQUIRED, Role.FILE),
            new Option("-i", "-i", Arity.OPTIONAL, Role.OTHER),
            new Option("-q", "-q", Arity.NONE, Role.OTHER),
            new Option("--file", "-f", Arity.REQUIRED, Role.FILE),
            new Option("--regexp", "-e", Arity.REQUIRED, Role.OTHER),
            new Option("--color", "--color", Arity.OPTIONAL, Role.OTHER),
            new Option("--arg", "--arg", Arity.TWO, Role.OTHER));
  }

  @Test
  void aSectionGetsTheSharedLinesAndNotAnothersOwn() {
    Grammar macos = read(ENTRY).programs().get(Platform.MACOS);

    assertThat(macos.options()).containsOnlyKeys("-e", "-f");
    assertThat(macos.order()).isEqualTo(Order.STOPS);
    assertThat(macos.variants()).isEmpty();
    assertThat(macos.operands().slots())
        .containsExactly(new Slot(Role.PATTERN, false, false), new Slot(Role.FILE, true, true));
  }

  @Test
  void aSectionsOwnVariantsComeFirstAndAllGoByCanonicalNames() {
    assertThat(read(ENTRY).programs().get(Platform.BUSYBOX).variants())
        .extracting(Variant::options)
        .containsExactly(Set.of("-q"), Set.of("-e"));
  }

  @Test
  void aCheckoutWithCrlfReadsTheSame() {
    assertThat(read(ENTRY.replace("\n", "\r\n"))).isEqualTo(read(ENTRY));
  }

  @Test
  void theManualsExampleLoads() throws IOException {
    String example = Files.readString(Path.of("docs/catalog.md")).split("```(text)?\n", -1)[1];

    assertThat(read(example).programs()).containsKeys(Platform.GNU, Platform.MACOS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          operands none;[gnu];colour red    | 3: colour is not a key that can stand here
          operands none;[gnu];hazard x      | 3: hazard is not a key that can stand here
          operands none;[gnu];order sideways | 3: sideways is not one of permutes, stops, mixes, keeps, ends
          operands none;[gnu];plus true     | 3: plus takes yes or no
          operands none;[gnu];short a b     | 3: short takes one value
          operands none;[gnu];short a:::    | 3: misplaced : in a:::
          operands none;short a;[gnu];short a | 4: -a is listed twice
          operands none;[gnu];long --all/-a | 3: the twin of --all/-a is not listed before it
          operands none;[gnu];long --all=x  | 3: --all=x must end in =, =?, == or nothing
          operands none;[gnu];with -e file  | 3: with takes options, a colon between blanks, and a synopsis
          operands none;[gnu];role file     | 3: role takes a role and options
          operands file... file...;[gnu]    | 1: only one operand can repeat
          operands;[gnu]                    | 1: a synopsis without operands is written none
          [gnu]                             | 1: neither this section nor the lines before the first give operands
          operands none;[solaris]           | 2: solaris is neither a platform nor a shell
          operands none;[]                  | 2: a section names platforms or shells
          operands none;[gnu];[gnu]         | 3: gnu has two sections
          operands none;absent gnu;[gnu]    | 3: gnu has a section but is listed as absent
          like nothing                      | 1: there is no entry for nothing
          like tac macos                    | 1: tac has no section for macos
          like rm;short x                   | 2: an alias cannot set short
          """)
  void aFaultIsNamedWithItsFileAndLine(String lines, String message) {
    assertThatIllegalStateException()
        .isThrownBy(() -> read(lines.replace(';', '\n')))
        .withMessage("catalog file demo.txt:" + message);
  }

  private static Utility read(String text) {
    return EntryReader.read("demo", "demo", text);
  }
}
