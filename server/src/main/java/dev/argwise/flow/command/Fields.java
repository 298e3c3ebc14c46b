package dev.argwise.flow.command;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Role;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Solver;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Origin;
import dev.argwise.flow.value.Patterns;
import dev.argwise.flow.value.Reach;
import dev.argwise.flow.value.Text;
import dev.argwise.flow.value.Trail;
import dev.argwise.flow.value.Value;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Items;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.List;

/** Turns a text of a word back into the words that a utility gets. */
public final class Fields {
  private static final Cell UNKNOWN =
      Cell.constant(
          Value.from(
              FirstCharacter.UNKNOWN, Trail.from(Origin.Kind.UNKNOWN, "a part of a string")));

  private static final WordPart OPAQUE =
      new WordPart.DoubleQuoted(0, 0, Items.of(new WordPart.Arithmetic(0, 0, Items.none())));

  /** The words of a command after its name, and where it has them. */
  public record Variant(List<Argument> words, Reach reach) {}

  private Fields() {}

  /**
   * A few ways in which a command's options and constants can be spelled out; none if it has none.
   */
  public static List<Variant> variants(Site site, Invocation reading, Solver solver, int most) {
    List<Token> tokens = reading.tokens();
    List<Variant> variants = List.of();
    for (int i = 0; i < tokens.size(); i++) {
      Argument word = tokens.get(i).argument();
      Value value = mayMatter(tokens.get(i)) ? solver.of(site.cellOf(word)) : Value.NOTHING;
      boolean options = tokens.get(i).kind() == Token.Kind.EXPANDED_OPTIONS;
      boolean spelled =
          ((value.constant() != null && value.texts().get(0).hasCharacters())
                  || (options
                      && (value.first().dash()
                          || (i == 0
                              && reading.grammar().style() == Grammar.Style.BUNDLE
                              && value.isFlag())))
                  || (tokens.get(i).isOpenOption() && isSpelledOut(value)))
              && Math.max(variants.size(), 1) * value.texts().size() <= most;
      if (spelled && variants.isEmpty()) {
        variants = List.of(new Variant(new ArrayList<>(), Reach.EVERYWHERE));
        for (Token before : tokens.subList(0, i)) {
          variants.get(0).words.add(before.argument());
        }
      }
      if (spelled) {
        variants = withTexts(variants, word, value, site.source());
      }
      for (int j = 0; !spelled && j < variants.size(); j++) {
        variants.get(j).words.add(word);
      }
    }
    return variants;
  }

  private static boolean isSpelledOut(Value value) {
    for (Text text : value.texts()) {
      if (!text.isKnown()) {
        return false;
      }
    }
    return !value.isNothing();
  }

  private static boolean mayMatter(Token token) {
    Argument word = token.argument();
    return !word.literal()
        && !token.role().isFile()
        && token.role() != Role.PASSED
        && token.role() != Role.COMMAND
        && !Words.isAllArguments(word.word())
        && (word.text().startsWith("-")
            || word.text().startsWith("+")
            || word.word().parameter().isPresent());
  }

  private static List<Variant> withTexts(
      List<Variant> variants, Argument word, Value value, Source source) {
    List<Variant> longer = new ArrayList<>();
    for (Text text : value.texts()) {
      List<Argument> fields = fields(text, word, source);
      boolean unknown = !fields.isEmpty() && fields.get(0).startsWithExpansion();
      for (Variant variant : variants) {
        Reach reach = variant.reach.and(value.reach().on(text.systems()));
        List<Argument> words =
            value.texts().size() == 1 ? variant.words : new ArrayList<>(variant.words);
        words.addAll(unknown ? List.of(word) : fields);
        longer.add(new Variant(words, reach));
      }
    }
    return longer;
  }

  /**
   * The fields of one text of a word. A variable that the environment may have set before the
   * script adds to it counts as empty.
   *
   * @param source the file in which a field keeps its place, so that a fix can edit it
   */
  public static List<Argument> fields(Text text, Argument word, Source source) {
    boolean splits = word.word().isSplit() || Words.isList(word.word());
    List<Text> fields = splits ? text.split(Text.Cut.FIELDS) : List.of(text);
    Word use = word.use() == null ? word.word() : word.use();
    List<Argument> arguments = new ArrayList<>(fields.size());
    for (Text field : fields) {
      if (!(splits && arguments.isEmpty() && field.isInherited())) {
        arguments.add(argument(field, use, source));
      }
    }
    return arguments;
  }

  private static Argument argument(Text field, Word use, Source source) {
    List<Text.Piece> pieces = field.pieces();
    List<WordPart> parts = new ArrayList<>(pieces.size());
    int start = -1;
    Cell cell = UNKNOWN;
    for (Text.Piece piece : pieces) {
      if (piece instanceof Text.Known known) {
        start = pieces.size() == 1 && known.source() == source ? known.offset() : -1;
        int at = Math.max(start, 0);
        int end = start < 0 ? 0 : at + known.text().length();
        parts.add(
            !known.pattern() && Patterns.hasWildcard(known.text())
                ? new WordPart.Quoted(at, end, known.text())
                : new WordPart.Literal(at, end, known.text()));
      } else {
        Value element = ((Text.Opaque) piece).element();
        cell = parts.isEmpty() && element != null ? Cell.constant(element) : cell;
        parts.add(OPAQUE);
      }
    }
    if (parts.isEmpty()) {
      parts.add(new WordPart.Literal(0, 0, ""));
    }
    Argument argument = Argument.of(new Word(parts.get(0).start(), parts.get(0).end(), parts));
    return argument.broughtInBy(
        use, argument.startsWithExpansion() ? cell : Cell.literal(Text.unwritten(argument.text())));
  }
}
