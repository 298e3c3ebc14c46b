package dev.argwise.flow.walk;

import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The variable that a tested word tells about.
 *
 * @param name empty if the word tells about none
 * @param padding literal text before it, as in "x$1"
 * @param firstCharacter whether the word is only the value's first character
 * @param mayBeEmpty whether the variable may be empty whatever the word is, as in ${1:-none}
 * @param edit the expansion that the test tells about in place of its variable, as ${f##*&#47;}
 */
record TestedVariable(
    String name,
    String padding,
    boolean firstCharacter,
    boolean mayBeEmpty,
    WordPart.@Nullable Parameter edit) {
  static final TestedVariable NONE = whole("");

  static TestedVariable whole(String name) {
    return new TestedVariable(name, "", false, false, null);
  }

  static TestedVariable of(Word word) {
    List<WordPart> parts = word.parts();
    if (parts.size() == 1 && parts.get(0) instanceof WordPart.DoubleQuoted quoted) {
      parts = quoted.parts();
    } else if (parts.size() > 1) {
      parts = new ArrayList<>();
      for (WordPart part : word.parts()) {
        parts.addAll(part instanceof WordPart.DoubleQuoted quoted ? quoted.parts() : List.of(part));
      }
    }
    int index = !parts.isEmpty() && parts.get(0) instanceof WordPart.Literal ? 1 : 0;
    if (index >= parts.size()
        || !(parts.get(index) instanceof WordPart.Parameter parameter)
        || !parameter.prefix().isEmpty()
        || parameter.subscript().isPresent()
        || parameter.isList()) {
      return NONE;
    }
    String name = parameter.name();
    String padding = index == 0 ? "" : word.prefix();
    boolean more = index + 1 < parts.size();
    String first = Parameters.operand(parameter, 0);
    boolean oneCharacter =
        switch (parameter.operator()) {
          case ":" ->
              (first.isEmpty() || first.equals("0"))
                  && Parameters.operand(parameter, 1).equals("1");
          case "%", "%%" -> first.equals("\0");
          default -> false;
        };
    return switch (parameter.operator()) {
      case "", ":?", "?", "^^", ",,", "^", "," ->
          new TestedVariable(name, padding, false, more, null);
      case ":-", "-" -> new TestedVariable(name, padding, false, more || !first.isEmpty(), null);
      case "#", "##", "%", "%%", ":" ->
          new TestedVariable(name, padding, oneCharacter, more, oneCharacter ? null : parameter);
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
