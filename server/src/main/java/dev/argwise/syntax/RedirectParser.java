package dev.argwise.syntax;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads redirections. */
final class RedirectParser {
  /** Each operator comes before those that it starts with. */
  private static final String[] OPERATORS = {
    ">&", ">>", ">|", ">", "<<<", "<<-", "<<", "<&", "<>", "<", "&>>", "&>"
  };

  private static final String[] KSH_OPERATORS = {"<>;", ">;", "<##", "<#", ">#"};

  private final Pass pass;
  private final Cursor cursor;

  RedirectParser(Pass pass, Cursor cursor) {
    this.pass = pass;
    this.cursor = cursor;
  }

  boolean atRedirect() {
    if (cursor.peek() == '&') {
      return cursor.after(cursor.index) == '>';
    }
    int operator = afterDescriptor();
    int c = cursor.at(operator);
    return (c == '<' || c == '>') && !cursor.atProcessSubstitution(operator);
  }

  private int afterDescriptor() {
    int i = cursor.index;
    if (cursor.at(i) == '{' && Cursor.startsName(cursor.after(i))) {
      int end = cursor.afterName(i + 1);
      if (cursor.at(end) == '[') {
        end = Math.max(end, pass.lookahead.closingBracket(end) + 1);
      }
      end = cursor.match(end, "}");
      return end < 0 ? i : cursor.joined(end);
    }
    while (Cursor.isDigit(cursor.at(i))) {
      i = cursor.joined(i + 1);
    }
    return i;
  }

  /** Gives a compound command the redirections that follow it. */
  Command attachTo(Command command) {
    Redirects redirects = null;
    for (pass.lines.skipBlanks(); atRedirect(); pass.lines.skipBlanks()) {
      redirects = addTo(redirects);
    }
    return redirects == null
        ? command
        : new Command.Redirected(command.start(), redirects.end(), command, redirects.finish());
  }

  /** Reads the redirection at the cursor, and returns the list with it added. */
  Redirects addTo(@Nullable Redirects earlier) {
    Redirects redirects = earlier == null ? new Redirects() : earlier;
    int from = cursor.index;
    cursor.index = afterDescriptor();
    String descriptor = cursor.text(from, cursor.index);
    int operatorStart = cursor.start();
    String operator = pass.dialect == Dialect.KSH ? take(KSH_OPERATORS) : "";
    operator = operator.isEmpty() ? take(OPERATORS) : operator;
    int operatorEnd = cursor.end();
    pass.lines.skipBlanks();
    int targetFrom = cursor.index;
    Word target = target(operator);
    if (target.parts().isEmpty()) {
      target = new Word(operatorEnd, operatorEnd, Items.none());
      pass.problems.report(operatorStart, operatorEnd, "'" + operator + "' has no word after it");
    } else if (operator.equals("<<") || operator.equals("<<-")) {
      pass.hereDocuments.await(redirects, targetFrom, operator.equals("<<-"));
    }
    pass.budget.countNode();
    redirects.add(
        new Redirect(
            cursor.input.start(from),
            target.end(),
            descriptor,
            operator,
            target,
            Optional.empty()));
    return redirects;
  }

  private Word target(String operator) {
    int from = cursor.index;
    if (operator.endsWith("#") && cursor.take("((")) {
      WordPart offset = pass.expansions.arithmetic(from, "((", "))", false);
      return new Word(offset.start(), offset.end(), List.of(offset));
    }
    return pass.words.word();
  }

  private String take(String[] operators) {
    for (String operator : operators) {
      if (cursor.take(operator)) {
        return operator;
      }
    }
    return "";
  }
}
