package dev.argwise.rules;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.IrregularForms;
import dev.argwise.catalog.Utility;
import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.program.Construct;
import dev.argwise.rules.programs.Programs;
import dev.argwise.rules.safety.Fix;
import dev.argwise.rules.safety.FixKind;
import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import java.util.List;
import java.util.Optional;

/** What POSIX has dropped: a number that stands for an option, as in head -42, or a utility. */
final class ObsolescentSyntax extends CommandRule {
  @Override
  public RuleId id() {
    return RuleId.OBSOLESCENT_SYNTAX;
  }

  @Override
  public void check(Facts facts, RuleSettings settings, List<Finding> findings) {
    super.check(facts, settings, findings);
    for (Call call : facts.utilityCalls()) {
      Utility utility = call.utility().orElseThrow();
      if (utility.name().endsWith("grep") && call.source().has(call.command().span(), '\\')) {
        strayBackslash(call, settings, findings);
      }
      Optional<String> successor = utility.irregularForms().successor();
      if (successor.isPresent()
          && call.name().is(utility.name())
          && !call.isIndirect()
          && !settings.isTraditional(utility.name())) {
        Fix fix =
            new Fix(
                "Use " + successor.get(),
                FixKind.GUESS,
                new Edit(call.name().span(), successor.get()));
        findings.add(
            new Finding(
                id(),
                Severity.INFO,
                call.name().span(),
                "POSIX has dropped "
                    + utility.name()
                    + ", and GNU's prints a warning at each run; use "
                    + successor.get(),
                permitted(call, List.of(fix))));
      }
    }
  }

  @Override
  Optional<Finding> judge(Call call, Invocation invocation, RuleSettings settings) {
    List<Token> tokens = invocation.tokens();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.kind() == Token.Kind.OPTION
          && isObsolescent(call, invocation, token)
          && !isTraditional(call, invocation, settings)) {
        String name = invocation.utility().name();
        Optional<Fix> fix =
            isSortKey(invocation, token) ? sortKey(invocation, i) : count(call, invocation, token);
        String message =
            name
                + " "
                + Phrases.quote(call.source(), token.argument())
                + " is a form that POSIX has dropped, and that some systems refuse or read as a"
                + " file name";
        return Optional.of(
            new Finding(
                id(),
                Severity.INFO,
                token.argument().span(),
                message,
                permitted(call, fix.isPresent() ? List.of(fix.get()) : List.of())));
      }
    }
    return Optional.empty();
  }

  private void strayBackslash(Call call, RuleSettings settings, List<Finding> findings) {
    for (Programs.Found found :
        settings.isTraditional("grep") || call.isIndirect()
            ? List.<Programs.Found>of()
            : Programs.in(call)) {
      if (found.construct() == Construct.NEEDLESS_ESCAPE
          && call.command().span().touches(found.span().start())) {
        List<Fix> fixes =
            found.edit().isEmpty()
                ? List.of()
                : List.of(new Fix("Leave the backslash out", FixKind.GUESS, found.edit().get()));
        findings.add(
            new Finding(
                id(),
                Severity.INFO,
                found.span(),
                "POSIX leaves '"
                    + found.text()
                    + "' undefined, and GNU grep 3.8 and later warn of it as a stray backslash",
                permitted(call, fixes)));
        return;
      }
    }
  }

  /** The +1 or the -2 of sort +1 -2. */
  static boolean isSortKey(Invocation invocation, Token token) {
    String text = token.argument().text();
    return invocation.utility().irregularForms().plusNumber().orElse("").startsWith("-k")
        && token.kind() == Token.Kind.OPTION
        && text.length() > 1
        && Character.isDigit(text.charAt(1));
  }

  private static boolean isObsolescent(Call call, Invocation invocation, Token token) {
    String text = token.argument().text();
    boolean number =
        text.length() > 1
            ? Character.isDigit(text.charAt(1))
            : !token.argument().literal()
                && !call.first(token.argument()).plus()
                && invocation.tokens().size() <= 2;
    if (text.startsWith("+")) {
      return (number || text.length() == 1)
          && invocation.utility().irregularForms().plusNumber().isPresent();
    }
    return text.startsWith("-")
        && number
        && invocation.grammar().digits() == Grammar.Digits.OBSOLESCENT
        && token.options().get(0).option().isEmpty();
  }

  private static Optional<Fix> count(Call call, Invocation invocation, Token token) {
    Argument word = token.argument();
    IrregularForms irregularForms = invocation.utility().irregularForms();
    String option =
        (word.text().startsWith("+") ? irregularForms.plusNumber() : irregularForms.dashNumber())
            .orElse(null);
    if (option == null || word.quoted()) {
      return Optional.empty();
    }
    if (!word.literal()) {
      // The expansion may hold other options, or nothing.
      return Optional.of(
          new Fix(
              "Use " + option.trim(),
              false,
              new Edit(new Span(word.start(), word.start() + 1), option)));
    }
    String digits = word.text().substring(1, endOfDigits(word.text(), 1));
    String unit = word.text().substring(1 + digits.length());
    String follow = unit.endsWith("f") ? "-f " : "";
    unit = unit.substring(0, unit.length() - (follow.isEmpty() ? 0 : 1));
    boolean lines = option.startsWith("-n") && invocation.grammar().options().containsKey("-c");
    if (!(unit.isEmpty() && follow.isEmpty())
        && !(lines && (unit.isEmpty() || unit.equals("l") || unit.equals("c")))) {
      return Optional.empty();
    }
    String replacement = follow + (unit.equals("c") ? "-c" + option.substring(2) : option) + digits;
    // GNU tail takes +2 for a file when it has other arguments.
    boolean safe =
        word.text().startsWith("-")
            || (invocation.isAt(0, token) && invocation.tokens().size() <= 2)
            || !lines;
    return Optional.of(
        new Fix(
            "Use " + replacement,
            safe && call.source().text().startsWith(word.text(), word.start())
                ? FixKind.RESPELL_OPTION
                : FixKind.GUESS,
            new Edit(word.span(), replacement)));
  }

  /** +w.x -y.z, counted from 0, is -k w+1.x+1,y+1.z; or ends with field y if z is 0. */
  private static Optional<Fix> sortKey(Invocation invocation, int index) {
    List<Token> tokens = invocation.tokens();
    Argument start = tokens.get(index).argument();
    Token next = index + 1 < tokens.size() ? tokens.get(index + 1) : tokens.get(index);
    boolean ends = isSortKey(invocation, next) && next.argument().text().startsWith("-");
    Argument end = ends ? next.argument() : start;
    if (!start.literal()
        || !end.literal()
        || start.text().length() > 9
        || end.text().length() > 9
        || end.start() > start.end() + 1) {
      return Optional.empty();
    }
    String key =
        "-k " + position(start.text(), true) + (ends ? "," + position(end.text(), false) : "");
    return Optional.of(
        new Fix(
            "Use " + key,
            key.contains(",0") ? FixKind.GUESS : FixKind.RESPELL_OPTION,
            new Edit(new Span(start.start(), end.end()), key)));
  }

  private static String position(String text, boolean start) {
    int dot = endOfDigits(text, 1);
    int flags = text.startsWith(".", dot) ? endOfDigits(text, dot + 1) : dot;
    int field = Integer.parseInt(text.substring(1, dot));
    int character = flags > dot + 1 ? Integer.parseInt(text.substring(dot + 1, flags)) : 0;
    String offset = character == 0 ? "" : "." + (start ? character + 1 : character);
    return (start || character > 0 ? field + 1 : field) + offset + text.substring(flags);
  }

  private static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && Character.isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
