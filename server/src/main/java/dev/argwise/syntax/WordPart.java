package dev.argwise.syntax;

import java.util.List;
import java.util.Optional;

/** A piece of a word. */
public sealed interface WordPart extends Node {
  /**
   * Plain characters, exactly the source text of their range: an escape or a line continuation ends
   * the part. Outside double quotes they may hold a glob, braces or a tilde.
   */
  record Literal(int start, int end, String text) implements WordPart {}

  /**
   * Single quotes, {@code $'...'} or one backslash escape; the text is what they stand for.
   *
   * @param origins where the text comes from, in order; empty if it is a here-document, or stands
   *     unchanged between two single quotes or after one backslash
   */
  record Quoted(int start, int end, String text, List<Origin> origins) implements WordPart {
    public Quoted(int start, int end, String text) {
      this(start, end, text, List.of());
    }
  }

  /**
   * The range of the file that gives the next {@code length} characters of a text. If they are
   * verbatim, the range ends with them; what comes before them in it is an escape or a CR.
   */
  record Origin(int start, int end, int length, boolean verbatim) {}

  /** Double quotes, or {@code $"..."}. */
  record DoubleQuoted(int start, int end, Items<WordPart> parts) implements WordPart {}

  /**
   * {@code $name} or <code>${...}</code>.
   *
   * @param prefix {@code #} for a length, {@code !} for an indirection, or nothing
   * @param name a variable, a number or a special parameter such as {@code @}
   * @param operator as written ({@code :-}, {@code ##}, {@code //}, {@code :}, {@code ^^},
   *     {@code @}), or nothing
   * @param operands the words after the operator: pattern and replacement, offset and length, or
   *     the one word of the other operators, which may have no parts
   */
  record Parameter(
      int start,
      int end,
      String prefix,
      String name,
      Optional<Word> subscript,
      String operator,
      Items<Word> operands)
      implements WordPart {
    /** Whether it gives all the arguments, or all the elements of an array. */
    public boolean isList() {
      String selector = selector();
      return selector.equals("@") || selector.equals("*");
    }

    /** The subscript if it is literal, the name if there is none, and else the empty string. */
    public String selector() {
      return subscript.isPresent() ? subscript.get().literal().orElse("") : name;
    }

    /** Whether it gives a scalar's value as it is. */
    public boolean isPlain() {
      return (operator.isEmpty() || operator.endsWith("?") || hasEmptyDefault())
          && prefix.isEmpty()
          && subscript.isEmpty()
          && !isList();
    }

    /** Whether it has the form <code>${name:-}</code>, which only keeps set -u quiet. */
    public boolean hasEmptyDefault() {
      return operator.endsWith("-")
          && (operands.isEmpty() || operands.get(0).literal().orElse("?").isEmpty());
    }
  }

  /** {@code $(...)} or backquotes. */
  record Substitution(int start, int end, Command.Sequence body, boolean backquoted)
      implements WordPart {}

  /** {@code <(...)} or {@code >(...)}. */
  record ProcessSubstitution(int start, int end, Command.Sequence body) implements WordPart {}

  /** An arithmetic expression, as literal text and the expansions within it. */
  record Arithmetic(int start, int end, Items<WordPart> parts) implements WordPart {}

  /** An extended glob such as {@code !(a|b)}; the operator is one of {@code ?*+@!}. */
  record ExtendedGlob(int start, int end, char operator, Items<Word> alternatives)
      implements WordPart {}

  /** The parenthesised list of an array assignment, also as an argument of {@code local}. */
  record Elements(int start, int end, Items<Word> words) implements WordPart {}
}
