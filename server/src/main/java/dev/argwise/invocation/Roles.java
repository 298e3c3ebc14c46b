package dev.argwise.invocation;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Operands;
import dev.argwise.catalog.Role;
import java.util.List;

/** Matches operands with the slots of a synopsis. */
final class Roles {
  private Roles() {}

  /** The index of the first operand that belongs to another command, or the greatest int. */
  static int firstHandedOn(Operands operands) {
    List<Operands.Slot> slots = operands.slots();
    for (int i = 0; i < slots.size(); i++) {
      Role role = slots.get(i).role();
      if (role == Role.COMMAND || role == Role.PASSED || role == Role.ASSIGNMENT) {
        return i;
      }
    }
    return Integer.MAX_VALUE;
  }

  /** The synopsis that the options among the tokens select. */
  static Operands synopsis(Grammar grammar, List<Token> tokens) {
    for (int v = 0; v < grammar.variants().size(); v++) {
      Grammar.Variant variant = grammar.variants().get(v);
      for (int i = 0; i < tokens.size(); i++) {
        List<OptionUse> uses = tokens.get(i).options();
        for (int j = 0; j < uses.size(); j++) {
          if (variant.options().contains(uses.get(j).canonical())) {
            return variant.operands();
          }
        }
      }
    }
    return grammar.operands();
  }

  /** Gives each operand among the tokens its role. Required slots are served first. */
  static void assign(Operands operands, List<Token> tokens) {
    int spare = -operands.least();
    for (int i = 0; i < tokens.size(); i++) {
      spare += tokens.get(i).kind() == Token.Kind.OPERAND ? 1 : 0;
    }
    int index = nextOperand(tokens, 0);
    int optional = operands.slots().size() - operands.least();
    for (int i = 0; i < operands.slots().size() && index < tokens.size(); i++) {
      Operands.Slot slot = operands.slots().get(i);
      optional -= slot.optional() ? 1 : 0;
      // The link of ln comes after any number of targets.
      int reserved = slot.repeats() && slot.role() != Role.ASSIGNMENT ? optional : 0;
      boolean owed = !slot.optional();
      Role role = slot.role();
      while (index < tokens.size()
          && (owed || spare > reserved)
          && fits(role, tokens.get(index).argument())) {
        tokens.set(index, tokens.get(index).as(role));
        index = nextOperand(tokens, index + 1);
        spare -= owed ? 0 : 1;
        owed = false;
        role = role == Role.COMMAND ? Role.PASSED : role;
        if (!slot.repeats() && role != Role.PASSED) {
          break;
        }
      }
    }
  }

  private static boolean fits(Role role, Argument argument) {
    return role != Role.ASSIGNMENT || argument.text().indexOf('=') > 0;
  }

  private static int nextOperand(List<Token> tokens, int from) {
    int index = from;
    while (index < tokens.size() && tokens.get(index).kind() != Token.Kind.OPERAND) {
      index++;
    }
    return index;
  }
}
