package dev.argwise.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  static List<Arguments> trees() throws IOException {
    List<Arguments> trees = new ArrayList<>();
    String group = "";
    StringBuilder script = new StringBuilder();
    for (String line : Files.readAllLines(Path.of("test-fixtures/syntax/trees.txt"))) {
      if (line.startsWith("== ")) {
        group = line.substring(3);
        script.setLength(0);
      } else if (line.startsWith("=> ")) {
        String shell = group.contains(":") ? group.substring(0, group.indexOf(':')) : "bash";
        Dialect dialect = Dialect.valueOf(shell.toUpperCase(Locale.ROOT));
        trees.add(arguments(named(group, script.toString()), dialect, line.substring(3)));
        script.setLength(0);
      } else {
        script.append(line).append('\n');
      }
    }
    return trees;
  }

  @ParameterizedTest
  @MethodSource("trees")
  void givesTheSameTreeWithAnyLineEndsAndMark(String text, Dialect dialect, String outline) {
    for (String form :
        List.of(
            text,
            text.stripTrailing(),
            "\uFEFF" + text,
            text.replace("\n", "\r\n"),
            text.replace('\n', '\r'))) {
      Script script = TreeInvariants.check(form, dialect);
      assertThat(script.problems()).as(form).isEmpty();
      // A lone CR is no LF in the file, so as text it is a quoted part.
      String found = Outline.of(script.body());
      assertThat(form.endsWith("\r") ? found.replace("'¶'", "¶") : found)
          .as(form)
          .isEqualTo(outline);
    }
  }

  @ParameterizedTest
  @MethodSource("trees")
  void keepsItsInvariantsOnEveryPrefix(String text, Dialect dialect) {
    for (int length = 0; length < text.length(); length++) {
      TreeInvariants.check(text.substring(0, length), dialect);
    }
  }

  @Test
  void readsLoneCrNulAndSurrogatesAsText() {
    Script script = TreeInvariants.check("a\rb \0 \udce9 \\😀\n", Dialect.SH);
    assertThat(Outline.of(script.body())).isEqualTo("<a\rb \0 \udce9 '😀'>");
  }

  @Test
  void keepsCommentsWithoutTheirLineEnds() {
    assertThat(Parser.parse("#!/bin/sh\r\na # b \\\r\n`c #d`", Dialect.SH).comments())
        .containsExactly(
            new Script.Comment(0, 9, "!/bin/sh"),
            new Script.Comment(13, 18, " b \\"),
            new Script.Comment(23, 25, "d"));
  }

  @Test
  void givesFileOffsetsInsideNestedBackquotes() {
    String text = "a `b \\`rm \\\\\\$x -rf\\``";
    assertThat(wordsOfLastCommand(text, Parser.parse(text, Dialect.SH)))
        .containsExactly("rm", "\\\\\\$x", "-rf");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eval 'rm $x -rf'",
        "eval rm '$x' \"-rf\"",
        "eval 'a\r\nb\r\nrm $x -rf'",
        "eval \"a\r\nb \\\r\n;rm \"'$x -rf'",
        "eval $'a \\'\\x41\\'\\nrm $x -rf'",
        "a `eval 'b \\\\\\\\; rm $x -rf'`",
        "eval 'a '\\''b'\\''; rm $x -rf'"
      })
  void givesFileOffsetsInsideQuotedCode(String text) {
    Script code = argumentsAsCode(Parser.parse(text, Dialect.BASH));
    assertThat(wordsOfLastCommand(text, code)).containsExactly("rm", "$x", "-rf");
  }

  @Test
  void startsAnEscapedWordOfQuotedCodeAtItsBackslash() {
    String text = "eval \"eval 'rm \\$x'\"";
    Script code = argumentsAsCode(argumentsAsCode(Parser.parse(text, Dialect.SH)));
    assertThat(Outline.of(code.body())).isEqualTo("<rm var(x)>");
    assertThat(wordsOfLastCommand(text, code)).containsExactly("rm", "\\$x");
  }

  @Test
  void readsNoCodeFromAWordWithAnExpansion() {
    List<Word> words = lastCommand(Parser.parse("eval \"rm $x\"", Dialect.SH)).words();
    assertThat(Parser.parseEmbedded(words, Dialect.SH)).isEmpty();
  }

  private static Script argumentsAsCode(Script script) {
    List<Word> words = lastCommand(script).words();
    return Parser.parseEmbedded(words.subList(1, words.size()), Dialect.BASH).orElseThrow();
  }

  private static List<String> wordsOfLastCommand(String text, Script script) {
    return lastCommand(script).words().stream()
        .map(word -> text.substring(word.start(), word.end()))
        .toList();
  }

  private static Command.Simple lastCommand(Script script) {
    List<Command.Simple> commands = SimpleCommands.of(script);
    return commands.get(commands.size() - 1);
  }
}
