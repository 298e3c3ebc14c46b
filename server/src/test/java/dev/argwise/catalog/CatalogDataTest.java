package dev.argwise.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.catalog.Grammar.Order;
import dev.argwise.catalog.Grammar.Style;
import dev.argwise.catalog.Grammar.Variant;
import dev.argwise.catalog.Operands.Slot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the data files to the rules that the format alone does not enforce. */
class CatalogDataTest {
  private static final List<Utility> ENTRIES = Entries.all();

  private final List<String> faults = new ArrayList<>();

  @Test
  void everyFileLoadsAndHasAGrammar() {
    assertThat(ENTRIES)
        .hasSizeGreaterThan(200)
        .allSatisfy(entry -> assertThat(grammars(entry)).as(entry.name()).isNotEmpty());
  }

  @Test
  void everyOptionThatARoleOrVariantNamesExistsSomewhere() throws IOException {
    Catalog catalog = new Catalog();
    for (Path file : Entries.files()) {
      Set<String> known =
          grammars(Entries.find(catalog, file))
              .flatMap(grammar -> grammar.options().keySet().stream())
              .collect(Collectors.toSet());
      for (Line line : Line.split(file.toString(), Files.readString(file))) {
        if (line.key().equals("role") || line.key().equals("with")) {
          line.values().stream()
              .filter(value -> value.startsWith("-") && !known.contains(value))
              .forEach(value -> faults.add(file.getFileName() + " " + value));
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void twinsTakeTheSameArguments() {
    eachGrammar(
        (name, grammar) -> {
          for (Option option : grammar.options().values()) {
            Option twin = grammar.options().get(option.canonical());
            if (twin == null
                || twin.arity() != option.arity()
                || !twin.canonical().equals(twin.name())) {
              faults.add(name + " " + option.name());
            }
          }
        });
    assertThat(faults).isEmpty();
  }

  @Test
  void onlyFindHasOptionsWithoutAHyphen() {
    eachGrammar(
        (name, grammar) ->
            grammar.options().keySet().stream()
                .filter(option -> !option.startsWith("-") && grammar.style() != Style.FIND)
                .forEach(option -> faults.add(name + " " + option)));
    assertThat(faults).isEmpty();
  }

  @Test
  void aCommandIsTheLastOperandAndEndsTheOptions() {
    eachGrammar(
        (name, grammar) -> {
          List<Operands> synopses = new ArrayList<>(List.of(grammar.operands()));
          grammar.variants().stream().map(Variant::operands).forEach(synopses::add);
          for (Operands synopsis : synopses) {
            List<Role> roles = synopsis.slots().stream().map(Slot::role).toList();
            int at = roles.indexOf(Role.COMMAND);
            boolean ends = grammar.order() == Order.ENDS || grammar.order() == Order.MIXES;
            if (at >= 0 && (at != roles.size() - 1 || !ends)) {
              faults.add(name);
            }
          }
        });
    assertThat(faults).isEmpty();
  }

  @Test
  void anEntryHasSubcommandsExactlyIfItHasAFolder() {
    for (Utility entry : ENTRIES) {
      assertThat(entry.subcommands())
          .as(entry.name())
          .isEqualTo(
              !entry.name().equals(".")
                  && Files.isDirectory(Entries.FOLDER.resolve(entry.name().replace(' ', '/'))));
    }
  }

  @Test
  void gnuAcceptsTheStandardsOptionsWhereBothListsAreComplete() {
    for (Utility entry : ENTRIES) {
      Grammar posix = entry.programs().get(Platform.POSIX);
      Grammar gnu = entry.programs().get(Platform.GNU);
      if (posix != null && gnu != null && posix.complete() && gnu.complete()) {
        posix.options().keySet().stream()
            .filter(option -> !gnu.options().containsKey(option))
            .forEach(option -> faults.add(entry.name() + " " + option));
      }
    }
    // What the GNU programs really lack.
    assertThat(faults).containsExactly("more -i", "more -t", "pr -p", "tail -r");
  }

  private static Stream<Grammar> grammars(Utility entry) {
    return Stream.concat(entry.programs().values().stream(), entry.builtins().values().stream());
  }

  private static void eachGrammar(BiConsumer<String, Grammar> action) {
    for (Utility entry : ENTRIES) {
      grammars(entry).distinct().forEach(grammar -> action.accept(entry.name(), grammar));
    }
  }
}
