package dev.argwise.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the operands of local, export and their kin as assignments. */
public final class Declarations {
  private Declarations() {}

  public static boolean isDeclaration(String name) {
    return switch (name) {
      case "local", "export", "readonly", "declare", "typeset" -> true;
      default -> false;
    };
  }

  /** The assignments of a command that consists of them, or that declares variables. */
  public static List<Assignment> in(Command.Simple simple) {
    Items<Word> words = simple.words();
    if (words.isEmpty() || !isDeclaration(words.get(0).prefix())) {
      return words.isEmpty() ? simple.assignments() : List.of();
    }
    List<Assignment> assignments = new ArrayList<>();
    for (Word word : words) {
      Optional<Assignment> assignment = assignment(word);
      if (assignment.isPresent()) {
        assignments.add(assignment.get());
      }
    }
    return assignments;
  }

  /** Whether a word has the form name=value, with the name within the quotes or not. */
  public static boolean isAssignment(Word word) {
    Items<WordPart> parts = unquoted(word);
    if (parts.isEmpty() || !(parts.get(0) instanceof WordPart.Literal first)) {
      return false;
    }
    int length = nameLength(first.text());
    return length > 0
        && (first.text().startsWith("=", length) || first.text().startsWith("+=", length));
  }

  private static Items<WordPart> unquoted(Word word) {
    return word.parts().size() == 1 && word.parts().get(0) instanceof WordPart.DoubleQuoted quoted
        ? quoted.parts()
        : word.parts();
  }

  public static Optional<Assignment> assignment(Word word) {
    if (!isAssignment(word)) {
      return Optional.empty();
    }
    Items<WordPart> parts = unquoted(word);
    WordPart.Literal first = (WordPart.Literal) parts.get(0);
    int length = nameLength(first.text());
    boolean append = first.text().charAt(length) == '+';
    int after = length + (append ? 2 : 1);
    List<WordPart> value = new ArrayList<>(parts);
    if (after == first.text().length()) {
      value.remove(0);
    } else {
      value.set(
          0,
          new WordPart.Literal(first.start() + after, first.end(), first.text().substring(after)));
    }
    return Optional.of(
        new Assignment(
            word.start(),
            word.end(),
            first.text().substring(0, length),
            Optional.empty(),
            append,
            new Word(Math.min(first.start() + after, word.end()), word.end(), value)));
  }

  /** The length of the variable name that a text starts with. */
  public static int nameLength(String text) {
    int length = 0;
    while (length < text.length()
        && (Cursor.startsName(text.charAt(length))
            || Character.isLetter(text.charAt(length))
            || (length > 0 && Character.isDigit(text.charAt(length))))) {
      length++;
    }
    return length;
  }
}
