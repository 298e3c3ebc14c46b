package dev.argwise.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
  /** Each @ is a place for a half-typed line. What follows has a closer of every kind to steal. */
  private static final String SCRIPT =
      """
      usage="one
      two"
      @
      clean() {
        @
        if [ -d "$1" ]; then
          @
          for f in "$1"/*; do
            @
            rm "${f}" 'a b' `pwd`
          done
        fi
        case $1 in
          a)
            echo "$(date)" $((1 + 2))
            ;;
        esac
      }
      cat <<EOF
      text
      EOF
      [[ -f x ]] && (rm build -rf)
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '~',
      textBlock =
          """
          echo "abc          → "      → This double quote is never closed
          echo 'abc          → '      → This single quote is never closed
          echo $'abc         → $'     → This single quote is never closed
          echo `abc          → `      → This backquote is never closed
          if [ "$x           → "      → This double quote is never closed
          x=$(date           → $(     → '$(' has no matching ')'
          echo "$(date"      → $(     → '$(' has no matching ')'
          echo "${x" y       → ${     → '${' has no matching '}'
          echo $((1 +        → $((    → '$((' has no matching '))'
          rm !(a             → !(     → '!(' has no matching ')'
          x=(a b             → (      → '(' has no matching ')'
          (cd a              → (      → '(' has no matching ')'
          [[ -f x            → [[     → '[[' has no matching ']]'
          [[ a &&            → [[     → '[[' has no matching ']]'
          [[ a b ]]          → b      → Unexpected in '[[ ]]': an operator, '&&', '||' or ']]' belongs here
          [[ -f ]]           → ]]     → An operand is missing before this
          if a               → if     → 'if' has no matching 'then'
          if a; then         → if     → 'if' has no matching 'fi'
          if a; then fi      → then   → 'then' has no command after it; ':' will do
          while a; do        → while  → 'while' has no matching 'done'
          for x in a         → for    → 'for' has no matching 'do'
          case $x            → case   → 'case' has no matching 'in'
          case $x in         → case   → 'case' has no matching 'esac'
          g() {              → {      → '{' has no matching '}'
          g() a              → g()    → This function has no body in braces
          echo one )         → )      → Unexpected ')': no '(' is open
          echo a(b)          → (      → Unexpected '('; quote it if it is text
          fi                 → fi     → Unexpected 'fi': no 'if' is waiting for it
          done               → done   → Unexpected 'done': no loop is waiting for it
          }                  → }      → Unexpected '}': no '{' is open
          ;;                 → ;;     → Unexpected ';;': no 'case' is open
          && a               → &&     → Unexpected '&&': no command comes before it
          a | ; b            → |      → '|' has no command after it
          (a) b              → b      → ';' or a new line is missing before this
          echo >             → >      → '>' has no word after it
          cat <<END          → <<END  → This here-document has no line that ends it
          """)
  void aHalfTypedLineGetsOneProblemAndHidesNothing(String line, String cause, String message) {
    List<String> intact =
        SimpleCommands.outlines(Parser.parse(SCRIPT.replace("@", ""), Dialect.BASH));
    for (int at = SCRIPT.indexOf('@'); at >= 0; at = SCRIPT.indexOf('@', at + 1)) {
      String before = SCRIPT.substring(0, at).replace("@", "");
      String text = before + line + SCRIPT.substring(at + 1).replace("@", "");
      Script script = TreeInvariants.check(text, Dialect.BASH);
      int start = before.length() + line.indexOf(cause);
      assertThat(script.problems())
          .as("at " + at)
          .containsExactly(new Script.Problem(start, start + cause.length(), message));
      assertThat(SimpleCommands.outlines(script)).as("at " + at).containsSubsequence(intact);
    }
  }

  @Test
  void blamesTheInnerIfWhoseFiIsMissing() {
    assertThat(problems("if a; then\n  if b; then\n    c\n  d\nfi\n"))
        .containsExactly("2: 'if' has no matching 'fi'");
  }

  @Test
  void blamesThePatternAfterAMissingArmEnd() {
    assertThat(problems("case a in\n  b) c\n  d) e ;;\nesac\n"))
        .containsExactly("3: ';;' is missing before this pattern");
  }

  @Test
  void blamesAnIndentedDelimiterAndReadsOnAfterIt() {
    String text = "cat <<EOF\n  it's text\n  EOF\nrm a\n";
    assertThat(problems(text)).singleElement().asString().startsWith("3: This does not end");
    assertThat(SimpleCommands.outlines(Parser.parse(text, Dialect.SH)))
        .hasSize(2)
        .endsWith("<rm a>");
  }

  @Test
  void reportsIndependentErrorsEach() {
    assertThat(problems("echo )\nrm a\necho 'b\nrm c\nfi\n"))
        .containsExactly(
            "1: Unexpected ')': no '(' is open",
            "3: This single quote is never closed",
            "5: Unexpected 'fi': no 'if' is waiting for it");
  }

  @Test
  void leavesAWorkingScriptAloneHoweverOddItLooks() {
    assertThat(problems("if a; then\n    if b; then echo \"c\nd \"e\nfi\n      fi\n")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exit 0\n\u001f\u008b\b\0\udc80 ('\nrm a -rf\n",
        "exit\n__ARCHIVE__\nrm a -rf\n",
        "exit 0\nH4sIAAAAAAAAA+3OMQ6CQBCF4a05xZ5AZnF3OQ8mFDYaYbm/Eioa7YiJ\nabc=\n",
        "exit\n#!/usr/bin/perl\nprint 1;\n",
        "exit\nprint(1);\nexit(0);\n",
        "exit\nThis is the manual (it's short).\n",
        "{ exit 1; }\n<html>\n",
        "# \\\nexec tclsh \"$0\" \"$@\"\nset x -1\nputs $x\n",
        "exec perl -x \"$0\"\n#!perl\nfor (@ARGV) { print \"$_\" }\n",
        "eval 'exec perl -S $0 \"$@\"'\n  if 0;\nprint 1;\n"
      })
  void leavesOutAPayload(String text) {
    Script script = TreeInvariants.check(text, Dialect.SH);
    assertThat(script.problems()).isEmpty();
    assertThat(SimpleCommands.of(script)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exit\nrm a\n",
        "exit\nunknown\nunknown\nunknown\nunknown\nrm a\n",
        "exit\nrm a\nexit\n\0(",
        "exec >log\n__X__\nrm a\n",
        "a || exit\n__X__\nrm a\n"
      })
  void stillReadsShellCodeAfterAnExit(String text) {
    Script script = Parser.parse(text, Dialect.SH);
    assertThat(script.problems()).isEmpty();
    assertThat(SimpleCommands.outlines(script)).contains("<rm a>");
  }

  @Test
  void reportsAnErrorInShellCodeAfterAnExit() {
    assertThat(problems("exit\necho \"a\nrm a\n"))
        .containsExactly("2: This double quote is never closed");
  }

  private static List<String> problems(String text) {
    return TreeInvariants.check(text, Dialect.SH).problems().stream()
        .map(p -> text.substring(0, p.start()).split("\n", -1).length + ": " + p.message())
        .toList();
  }
}
