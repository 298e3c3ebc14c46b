package dev.argwise.flow;

import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;

/**
 * The variable that a tested word tells about.
 *
 * @param name empty if the word tells about none
 * @param padding literal text before it, as in "x$1"
 * @param firstCharacter whether the word is only the value's first character
 * @param mayBeEmpty whether the variable may be empty whatever the word is, as in ${1:-none}
 */
record Subject(String name, String padding, boolean firstCharacter, boolean mayBeEmpty) {
  private static final Subject NONE = new Subject("", "", false, false);

  static Subject whole(WordPart.Parameter parameter) {
    return new Subject(parameter.name(), "", false, false);
  }

  static Subject of(Word word) {
    List<WordPart> parts = new ArrayList<>(2);
    for (WordPart part : word.parts()) {
      parts.addAll(part instanceof WordPart.DoubleQuoted quoted ? quoted.parts() : List.of(part));
    }
    int index = !parts.isEmpty() && parts.get(0) instanceof WordPart.Literal ? 1 : 0;
    if (index >= parts.size()
        || !(parts.get(index) instanceof WordPart.Parameter parameter)
        || !parameter.prefix().isEmpty()
        || parameter.subscript().isPresent()
        || Parameters.isList(parameter)) {
      return NONE;
    }
    boolean more = index + 1 < parts.size();
    String first = Parameters.operand(parameter, 0);
    return switch (parameter.operator()) {
      case "", ":-", "-", ":?", "?", "^^", ",,", "^", "," ->
          new Subject(
              parameter.name(),
              word.prefix(),
              false,
              more || (parameter.operator().endsWith("-") && !first.isEmpty()));
      case ":" ->
          (first.isEmpty() || first.equals("0")) && Parameters.operand(parameter, 1).equals("1")
              ? new Subject(parameter.name(), word.prefix(), true, more)
              : NONE;
      case "%", "%%" ->
          first.equals("\0") ? new Subject(parameter.name(), word.prefix(), true, more) : NONE;
      default -> NONE;
    };
  }

  /** The glob that the variable matches when the word matches this one. */
  String pattern(String glob) {
    if (!glob.startsWith(padding)) {
      return glob.equals("*") ? glob : "*x*";
    }
    String rest = glob.substring(padding.length());
    return firstCharacter && !rest.isEmpty() && !rest.endsWith("*") ? rest + "*" : rest;
  }
}
