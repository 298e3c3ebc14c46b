package dev.argwise.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.catalog.Grammar.Delimiter;
import dev.argwise.catalog.Option.Arity;
import dev.argwise.syntax.Dialect;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogTest {
  private final Catalog catalog = new Catalog();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "..",
        "../utilities/rm",
        "/rm",
        "RM",
        "rm.txt",
        "rm ",
        "rm\0",
        "r%6d",
        "git/add",
        "git add",
        "_dot",
        "dot",
        "-",
        "é",
        "\ud800",
        "no-such-utility"
      })
  void anOddNameFindsNothing(String name) {
    Utility git = catalog.find("git").orElseThrow();
    catalog.find(".");
    catalog.subcommand(git, "add");

    assertThat(catalog.find(name)).isEmpty();
    assertThat(catalog.subcommand(git, name)).isEmpty();
  }

  @Test
  void anEntryIsReadOnceHoweverManyUnknownNamesFollow() {
    Utility first = catalog.find("rm").orElseThrow();

    IntStream.range(0, 5000).parallel().forEach(i -> assertThat(catalog.find("x" + i)).isEmpty());

    assertThat(catalog.find("rm")).containsSame(first);
  }

  @Test
  void subcommandsNestAndCarryTheirFullName() {
    Utility remote = catalog.subcommand(catalog.find("git").orElseThrow(), "remote").orElseThrow();

    assertThat(catalog.subcommand(remote, "add").map(Utility::name)).contains("git remote add");
  }

  @Test
  void anAliasKeepsItsOwnNameAndCanBeAbsentWhereItsOriginalIsNot() {
    Utility egrep = catalog.find("egrep").orElseThrow();

    assertThat(egrep.name()).isEqualTo("egrep");
    assertThat(egrep.programs()).containsKey(Platform.MACOS).doesNotContainKey(Platform.POSIX);
    assertThat(egrep.absent()).containsExactly(Platform.POSIX);
  }

  @Test
  void gsedIsGnuSedOnMacos() {
    assertThat(inPlace("sed")).isEqualTo(Arity.REQUIRED);
    assertThat(inPlace("gsed")).isEqualTo(Arity.OPTIONAL);
  }

  @Test
  void aBuiltinFollowsTheShellThatThePlatformInstallsAsSh() {
    Utility exec = catalog.find("exec").orElseThrow();

    assertThat(exec.grammar(Platform.GNU, Optional.of(Dialect.SH)).map(Grammar::delimiter))
        .contains(Delimiter.UNSUPPORTED);
    assertThat(exec.grammar(Platform.MACOS, Optional.of(Dialect.SH)).map(Grammar::delimiter))
        .contains(Delimiter.ENDS_OPTIONS);
    assertThat(exec.grammar(Platform.GNU, Optional.empty())).isEmpty();
  }

  private Arity inPlace(String name) {
    Grammar grammar = catalog.find(name).orElseThrow().programs().get(Platform.MACOS);
    return grammar.options().get("-i").arity();
  }
}
