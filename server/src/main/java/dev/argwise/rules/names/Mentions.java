package dev.argwise.rules.names;

import dev.argwise.catalog.Role;
import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Assignment;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Condition;
import dev.argwise.syntax.Visitor;
import dev.argwise.syntax.Word;
import java.util.ArrayList;
import java.util.List;

/** Finds the words that may name a file although no role says so. A rename must reach them too. */
final class Mentions extends Visitor {
  private final List<NameUse> uses = new ArrayList<>();

  private final Facts facts;

  private Mentions(Facts facts) {
    this.facts = facts;
  }

  static List<NameUse> of(Facts facts) {
    Mentions mentions = new Mentions(facts);
    mentions.command(facts.script().body());
    for (Call call : facts.calls()) {
      mentions.addCall(call);
    }
    return mentions.uses;
  }

  @Override
  public void command(Command command) {
    if (command instanceof Command.Simple simple) {
      for (Assignment assignment : simple.assignments()) {
        add(assignment.value(), 0, true);
      }
    } else if (command instanceof Command.For loop) {
      for (Word word : loop.words().orElse(List.of())) {
        add(word, 0, true);
      }
    } else if (command instanceof Command.Conditional conditional) {
      addCondition(conditional.condition());
    }
    super.command(command);
  }

  private void addCall(Call call) {
    boolean editable = call.permits(List.of());
    if (!call.name().indirect() && (!call.name().literal() || call.name().text().contains("/"))) {
      add(call.name().word(), 0, editable);
    }
    Invocation invocation = call.invocation().orElse(null);
    List<Argument> arguments = call.arguments();
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      if (!argument.appended()
          && !argument.indirect()
          && (invocation == null || mayBeFile(invocation, i))) {
        add(argument.word(), valueStart(argument.text()), editable);
      }
    }
  }

  private static boolean mayBeFile(Invocation invocation, int index) {
    List<Token> tokens = invocation.tokens();
    Token token = tokens.get(index);
    String before = index > 0 ? tokens.get(index - 1).argument().text() : "";
    String after = index + 1 < tokens.size() ? tokens.get(index + 1).argument().text() : "";
    return switch (invocation.utility().name()) {
      case "test", "[" -> testsFile(before) || comparesFiles(before) || comparesFiles(after);
      case "export", "local", "declare", "typeset", "readonly", "sh", "bash" -> true;
      default ->
          token.role() == Role.PATH_TEXT
              || token.role() == Role.LOCATION
              || token.role() == Role.REVISION
              || token.role() == Role.ASSIGNMENT
              || token.role().isFile()
              || token.hasUnknownOption()
              || (invocation.utility().name().equals("find") && before.equals("-name"));
    };
  }

  /** After the equals sign of --output=name and NAME=name. */
  private static int valueStart(String text) {
    int at = 0;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "-_".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    return text.startsWith("=", at) ? at + 1 : 0;
  }

  private void addCondition(Condition condition) {
    if (condition instanceof Condition.Unary unary && testsFile(unary.operator())) {
      add(unary.operand(), 0, true);
    } else if (condition instanceof Condition.Binary binary && comparesFiles(binary.operator())) {
      add(binary.left(), 0, true);
      add(binary.right(), 0, true);
    } else if (condition instanceof Condition.Not not) {
      addCondition(not.operand());
    } else if (condition instanceof Condition.All all) {
      addConditions(all.operands());
    } else if (condition instanceof Condition.Any any) {
      addConditions(any.operands());
    }
  }

  private void addConditions(List<Condition> conditions) {
    for (Condition condition : conditions) {
      addCondition(condition);
    }
  }

  private static boolean testsFile(String operator) {
    return operator.length() == 2
        && operator.startsWith("-")
        && "bcdefghkprsuwxGLNOS".indexOf(operator.charAt(1)) >= 0;
  }

  private static boolean comparesFiles(String operator) {
    return operator.equals("-nt") || operator.equals("-ot") || operator.equals("-ef");
  }

  private void add(Word word, int skipped, boolean editable) {
    uses.add(
        new NameUse(
            facts.argument(word), skipped, NameUse.Access.MENTIONS, "", false, "{}", editable));
  }
}
