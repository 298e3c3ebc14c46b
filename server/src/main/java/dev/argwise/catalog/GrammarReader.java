package dev.argwise.catalog;

import dev.argwise.catalog.Grammar.Dash;
import dev.argwise.catalog.Grammar.Delimiter;
import dev.argwise.catalog.Grammar.Digits;
import dev.argwise.catalog.Grammar.Order;
import dev.argwise.catalog.Grammar.Style;
import dev.argwise.catalog.Grammar.Variant;
import dev.argwise.catalog.Operands.Slot;
import dev.argwise.catalog.Option.Arity;
import dev.argwise.syntax.Items;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one section of a data file, on top of the lines that all its sections share. */
final class GrammarReader {
  private final Map<String, Option> options = new LinkedHashMap<>();
  private final Map<String, Role> roles = new HashMap<>();
  private final List<Variant> variants = new ArrayList<>();
  private Style style = Style.GETOPT;
  private boolean complete = true;
  private boolean abbreviates = true;
  private Order order = Order.STOPS;
  private Delimiter delimiter = Delimiter.ENDS_OPTIONS;
  private Digits digits = Digits.NONE;
  private boolean plus;
  private Dash dash = Dash.NAME;
  private @Nullable Operands operands;

  private GrammarReader() {}

  static Grammar read(Line heading, List<Line> shared, List<Line> own) {
    GrammarReader reader = new GrammarReader();
    List<Line> lines = new ArrayList<>(shared);
    lines.addAll(own);
    // Options need their roles, and variants the options, in whichever order they are written.
    for (Line line : lines) {
      reader.setting(line);
    }
    for (Line line : lines) {
      reader.options(line);
    }
    reader.variants(own);
    reader.variants(shared);
    return reader.grammar(heading);
  }

  private Grammar grammar(Line heading) {
    if (operands == null) {
      throw heading.error("neither this section nor the lines before the first give operands");
    }
    return new Grammar(
        style,
        Collections.unmodifiableMap(options),
        complete,
        abbreviates,
        order,
        delimiter,
        digits,
        plus,
        dash,
        operands,
        Items.copyOf(variants));
  }

  private void setting(Line line) {
    switch (line.key()) {
      case "style" -> style = line.constant(line.value(), Style.values());
      case "order" -> order = line.constant(line.value(), Order.values());
      case "delimiter" -> delimiter = line.constant(line.value(), Delimiter.values());
      case "digits" -> digits = line.constant(line.value(), Digits.values());
      case "dash" -> dash = line.constant(line.value(), Dash.values());
      case "complete" -> complete = line.yesOrNo();
      case "abbreviates" -> abbreviates = line.yesOrNo();
      case "plus" -> plus = line.yesOrNo();
      case "operands" -> operands = synopsis(line, line.values());
      case "role" -> role(line);
      case "short", "long", "with" -> {}
      default -> throw line.error(line.key() + " is not a key that can stand here");
    }
  }

  private void role(Line line) {
    List<String> values = line.values();
    if (values.size() < 2) {
      throw line.error("role takes a role and options");
    }
    Role role = line.constant(values.get(0), Role.values());
    for (String name : values.subList(1, values.size())) {
      roles.put(name, role);
    }
  }

  private void options(Line line) {
    if (line.key().equals("short")) {
      letters(line, line.value());
    } else if (line.key().equals("long")) {
      for (String word : line.values()) {
        word(line, word);
      }
    }
  }

  /** Reads a getopt string such as {@code ab:c::}. */
  private void letters(Line line, String letters) {
    int at = 0;
    while (at < letters.length()) {
      String name = "-" + letters.charAt(at++);
      if (name.equals("-:") || name.equals("--")) {
        throw line.error("misplaced " + name.charAt(1) + " in " + letters);
      }
      Arity arity = Arity.NONE;
      if (letters.startsWith("::", at)) {
        arity = Arity.OPTIONAL;
        at += 2;
      } else if (letters.startsWith(":", at)) {
        arity = Arity.REQUIRED;
        at++;
      }
      add(line, name, name, arity);
    }
  }

  /** Reads an option that is a whole word, such as {@code --file=/-f}. */
  private void word(Line line, String word) {
    int slash = word.indexOf('/');
    int end = slash < 0 ? word.length() : slash;
    int equals = word.indexOf('=');
    int nameEnd = equals < 0 || equals > end ? end : equals;
    String name = word.substring(0, nameEnd);
    Arity arity =
        switch (word.substring(nameEnd, end)) {
          case "" -> Arity.NONE;
          case "=" -> Arity.REQUIRED;
          case "=?" -> Arity.OPTIONAL;
          case "==" -> Arity.TWO;
          default -> throw line.error(word + " must end in =, =?, == or nothing");
        };
    String twin = slash < 0 ? name : word.substring(slash + 1);
    if (slash >= 0 && !options.containsKey(twin)) {
      throw line.error("the twin of " + word + " is not listed before it");
    }
    add(line, name, twin, arity);
  }

  private void add(Line line, String name, String canonical, Arity arity) {
    Role role =
        arity == Arity.NONE
            ? Role.OTHER
            : roles.getOrDefault(name, roles.getOrDefault(canonical, Role.OTHER));
    if (options.put(name, new Option(name, canonical, arity, role)) != null) {
      throw line.error(name + " is listed twice");
    }
  }

  private void variants(List<Line> lines) {
    for (Line line : lines) {
      if (line.key().equals("with")) {
        variant(line);
      }
    }
  }

  /** Reads {@code with -e -f : [file...]}, leaving out the options that this section lacks. */
  private void variant(Line line) {
    List<String> values = line.values();
    int colon = values.indexOf(":");
    if (colon < 1) {
      throw line.error("with takes options, a colon between blanks, and a synopsis");
    }
    Set<String> selecting = new LinkedHashSet<>();
    for (String name : values.subList(0, colon)) {
      Option option = options.get(name);
      if (option != null) {
        selecting.add(option.canonical());
      }
    }
    Operands synopsis = synopsis(line, values.subList(colon + 1, values.size()));
    if (!selecting.isEmpty()) {
      variants.add(new Variant(Collections.unmodifiableSet(selecting), synopsis));
    }
  }

  /** Reads a synopsis such as {@code pattern [file...]}, or {@code none}. */
  private static Operands synopsis(Line line, List<String> words) {
    if (words.isEmpty()) {
      throw line.error("a synopsis without operands is written none");
    }
    if (words.size() == 1 && words.get(0).equals("none")) {
      return new Operands(List.of());
    }
    List<Slot> slots = new ArrayList<>();
    boolean repeated = false;
    for (String word : words) {
      boolean optional = word.startsWith("[") && word.endsWith("]");
      String role = optional ? word.substring(1, word.length() - 1) : word;
      boolean repeats = role.endsWith("...");
      if (repeats && repeated) {
        throw line.error("only one operand can repeat");
      }
      repeated |= repeats;
      role = repeats ? role.substring(0, role.length() - "...".length()) : role;
      slots.add(new Slot(line.constant(role, Role.values()), optional, repeats));
    }
    return new Operands(slots);
  }
}
