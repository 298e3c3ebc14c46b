package dev.argwise.rules;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Habit;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Role;
import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.rules.bash.OtherShells;
import dev.argwise.rules.safety.Fix;
import dev.argwise.rules.safety.Intentions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A literal operand that starts with - or +, and has no {@code --} before it. */
final class DashOperand extends CommandRule {
  @Override
  public RuleId id() {
    return RuleId.DASH_OPERAND;
  }

  @Override
  Optional<Finding> judge(Call call, Invocation invocation, RuleSettings settings) {
    List<Integer> suspects = new ArrayList<>(0);
    for (int i = 0; i < invocation.tokens().size(); i++) {
      if (invocation.isOpenOperand(i)
          && hasSign(call, invocation, invocation.tokens().get(i), settings)) {
        suspects.add(i);
      }
    }
    if (suspects.isEmpty() || invocation.grammar().style() == Grammar.Style.ECHO) {
      return Optional.empty();
    }
    Targets targets = new Targets(call, settings.targets());
    List<Token> operands = exposed(invocation, suspects, targets);
    boolean certain = true;
    boolean spelled = true;
    for (Token operand : operands) {
      spelled &= Intentions.isSpelledAsOperand(operand);
      certain &= isSurelyOperand(invocation, operand);
    }
    // An option that no platform is known to have may be one that another system has.
    if (operands.isEmpty()
        || (!spelled
            && (call.hidesErrors()
                || call.copes()
                || targets.readings().isEmpty()
                || Guards.isForAnotherShell(call)
                || (call.isBuiltin() && OtherShells.mayRun(call))))) {
      return Optional.empty();
    }
    int index = suspects.get(0);
    List<Invocation> refusing = new ArrayList<>();
    for (Invocation reading : targets.scanning(index)) {
      if (reading.tokens().get(index).kind() == Token.Kind.OPTION) {
        refusing.add(reading);
      }
    }
    List<Fix> fixes = OperandFixes.of(call, targets, operands);
    return Optional.of(
        new Finding(
                id(),
                // A builtin's unknown option is another shell's.
                call.isBuiltin() && !certain
                    ? Severity.INFO
                    : severity(index, operands.get(0), refusing, targets, settings, spelled),
                operands.get(0).argument().span(),
                message(call, operands.get(0), certain, refusing, targets),
                certain ? fixes : Fix.unsafe(fixes))
            .on(spelled ? Grounds.NONE : Grounds.of(chanceOfUnknownOption(call), "")));
  }

  private static Grounds.Chance chanceOfUnknownOption(Call call) {
    if (Guards.isForAnotherSystem(call)) {
      return Grounds.Chance.REMOTE;
    }
    return call.isInBranch() ? Grounds.Chance.ON_SOME_BRANCH : Grounds.Chance.ON_KNOWN_SYSTEM;
  }

  private static boolean hasSign(
      Call call, Invocation invocation, Token operand, RuleSettings settings) {
    Argument argument = operand.argument();
    String text = argument.text();
    if (text.isEmpty()
        || (text.length() == 1 && argument.literal())
        || argument.is("--")
        || operand.role() == Role.NUMBER) {
      return false;
    }
    // less takes -+X to reset an option, and nice -+N for a niceness.
    if (text.startsWith("-+") && !argument.quoted() && text.indexOf('.') < 0) {
      return false;
    }
    if (text.charAt(0) == '-') {
      return invocation.grammar().digits() != Grammar.Digits.OPERAND
          || Character.isLetter(text.charAt(text.length() - 1));
    }
    if (text.charAt(0) != '+') {
      return false;
    }
    boolean plus = settings.strict() && operand.role().isFile();
    for (Platform target : settings.targets()) {
      Optional<Grammar> grammar = call.line().orElseThrow().grammar(target);
      plus |= grammar.isPresent() && grammar.get().plus();
    }
    return plus;
  }

  /** The other possibility is a mistyped option. */
  private static boolean isSurelyOperand(Invocation invocation, Token operand) {
    Argument argument = operand.argument();
    if (Intentions.isSpelledAsOperand(operand)) {
      return true;
    }
    boolean last = invocation.isLast(operand);
    boolean needed = invocation.missingOperands() == 0 && invocation.operands().least() > 0;
    return invocation.grammar().style() != Grammar.Style.FIND
        && (needed || (last && argument.text().length() > 3 && !argument.text().startsWith("--")));
  }

  private static Severity severity(
      int index,
      Token operand,
      List<Invocation> refusing,
      Targets targets,
      RuleSettings settings,
      boolean spelled) {
    if (operand.role() == Role.MODE && refusing.isEmpty()) {
      return settings.strict() || settings.targets().contains(Platform.POSIX)
          ? Severity.WARNING
          : Severity.INFO;
    }
    // A word that only its place shows to be an operand may be an option that the catalog lacks.
    boolean failsEverywhere =
        spelled && !refusing.isEmpty() && refusing.size() >= targets.readings().size();
    for (Invocation reading : refusing) {
      failsEverywhere &=
          reading.tokens().get(index).hasUnknownOption() || reading.missingOperands() > 0;
    }
    return failsEverywhere && operand.argument().text().startsWith("-")
        ? Severity.ERROR
        : Severity.WARNING;
  }

  private static String message(
      Call call, Token operand, boolean certain, List<Invocation> refusing, Targets targets) {
    String word = Phrases.quote(call.source(), operand.argument());
    String utility = call.invocation().orElseThrow().utility().name();
    String role = Phrases.role(operand.role());
    if (refusing.isEmpty()) {
      return "POSIX lets "
          + utility
          + " read "
          + word
          + " as an option, not as "
          + role
          + ", unless -- comes first";
    }
    if (!certain) {
      return utility + " has no option " + word + ", and does not read it as " + role + " either";
    }
    boolean misreadsPlus = operand.argument().text().startsWith("+");
    return misreadsPlus
        ? utility
            + " can read "
            + word
            + " as an option, not as "
            + role
            + ", because it starts with +"
        : targets.subject(refusing, "read")
            + " "
            + word
            + " as an option, not as "
            + role
            + ", because it starts with -";
  }

  @Override
  public boolean onceReported(Call call) {
    for (Token token :
        call.invocation().isPresent() ? call.invocation().get().tokens() : List.<Token>of()) {
      if (token.hasUnknownOption()
          || (token.kind() == Token.Kind.OPERAND
              && token.exposed()
              && token.argument().text().startsWith("-"))) {
        return true;
      }
    }
    return onceRanOn(call) || call.catalog().describe(call.name().text()).is(Habit.ONCE_MISJUDGED);
  }

  @Override
  public void check(Facts facts, RuleSettings settings, List<Finding> findings) {
    super.check(facts, settings, findings);
    PastedCharacters.find(facts, findings);
  }
}
