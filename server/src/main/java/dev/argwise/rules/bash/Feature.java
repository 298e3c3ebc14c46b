package dev.argwise.rules.bash;

/**
 * Something that bash 3.2 lacks. The constants are those that a script can write in several ways.
 *
 * @param since the release of bash that brought it
 */
public record Feature(String name, String since, String advice) {
  static final Feature UNICODE_ESCAPE =
      new Feature("the escape \\u", "4.2", "write the character itself");
  static final Feature CHANGE_AT_NEGATIVE_INDEX =
      new Feature("a negative index", "4.3", "count from ${#name[@]}");
}
