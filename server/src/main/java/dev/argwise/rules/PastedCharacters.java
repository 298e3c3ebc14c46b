package dev.argwise.rules;

import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.invocation.Argument;
import dev.argwise.rules.safety.Fix;
import dev.argwise.rules.safety.FixKind;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * Finds the characters that a web page or a word processor puts in place of a hyphen or a blank.
 */
final class PastedCharacters {
  /** The en dash, the em dash, the minus sign and two typographic hyphens. */
  private static final String DASHES = "\u2013\u2014\u2212\u2010\u2011";

  private static final char NO_BREAK_SPACE = '\u00A0';

  private PastedCharacters() {}

  /** Whether a name has such a character where this class reports it. */
  static boolean explain(String name) {
    return !name.isEmpty()
        && (DASHES.indexOf(name.charAt(0)) >= 0 || name.indexOf(NO_BREAK_SPACE) >= 0);
  }

  static void find(Facts facts, List<Finding> findings) {
    boolean any = facts.source().text().indexOf(NO_BREAK_SPACE) >= 0;
    for (int i = 0; i < DASHES.length(); i++) {
      any |= facts.source().text().indexOf(DASHES.charAt(i)) >= 0;
    }
    for (Call call : any ? facts.calls() : List.<Call>of()) {
      boolean prints =
          call.name().is("echo")
              || call.name().is("printf")
              || call.name().is(":")
              || call.isFunction();
      List<Word> words =
          call.wrappers().isEmpty() && !call.isIndirect() ? call.command().words() : List.of();
      for (Word word : words.subList(0, prints ? Math.min(1, words.size()) : words.size())) {
        Optional<Finding> finding = in(word, call);
        if (finding.isPresent()) {
          findings.add(finding.get());
          break;
        }
      }
    }
  }

  private static Optional<Finding> in(Word word, Call call) {
    for (WordPart part : word.parts()) {
      String text = part instanceof WordPart.Literal literal ? literal.text() : "";
      int space = text.indexOf(NO_BREAK_SPACE);
      int dashes = 0;
      while (part.start() == word.start()
          && dashes < text.length()
          && (DASHES + "-").indexOf(text.charAt(dashes)) >= 0) {
        dashes++;
      }
      if (space >= 0) {
        return found(
            call,
            Span.at(part.start() + space),
            1,
            "the shell takes this no-break space as part of a word, and not as a blank",
            " ",
            "Use a plain space");
      } else if (dashes > 0
          && dashes < text.length()
          && text.charAt(dashes) < 128
          && Character.isLetter(text.charAt(dashes))
          && !text.substring(0, dashes).replace("-", "").isEmpty()) {
        String name = text.substring(dashes);
        boolean isLong =
            dashes > 1
                || text.charAt(0) == '\u2014'
                || (call.line().isPresent()
                    ? !call.line().get().hasOption(Argument.of("-" + name))
                    : name.length() > 3);
        return found(
            call,
            Span.at(part.start()),
            dashes,
            Phrases.quote(call.source(), call.name())
                + " does not read "
                + text
                + " as an option, because it starts with a typographic dash",
            isLong ? "--" : "-",
            "Use a plain hyphen");
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> found(
      Call call, Span at, int length, String message, String replacement, String title) {
    Span span = new Span(at.start(), at.start() + length);
    return Optional.of(
        new Finding(
            RuleId.DASH_OPERAND,
            Severity.WARNING,
            span,
            message,
            CommandRule.permitted(
                call, List.of(new Fix(title, FixKind.GUESS, new Edit(span, replacement))))));
  }
}
