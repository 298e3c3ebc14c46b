package dev.argwise.rules;

import dev.argwise.catalog.Grammar;
import dev.argwise.flow.Call;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;

/** The options of a command that follow an operand, and the edit that puts them first. */
final class LateOptions {
  private final Call call;
  private final Invocation invocation;
  private final int firstOperand;
  private final List<Integer> indices = new ArrayList<>(0);

  LateOptions(Call call, Invocation invocation) {
    this.call = call;
    this.invocation = invocation;
    this.firstOperand = invocation.first(Token.Kind.OPERAND);
    List<Token> tokens = invocation.tokens();
    for (int i = firstOperand;
        i < tokens.size() && invocation.grammar().style() != Grammar.Style.FIND;
        i++) {
      if (tokens.get(i).kind() != Token.Kind.OPERAND
          && tokens.get(i).argument().holds() != Argument.Holds.EITHER) {
        indices.add(i);
      }
    }
  }

  /** The indices of their tokens, with their option-arguments and any late {@code --}. */
  List<Integer> indices() {
    return indices;
  }

  /** Whether the words can be put first at all. */
  boolean movable() {
    for (int i = firstOperand; !indices.isEmpty() && i <= indices.get(indices.size() - 1); i++) {
      if (invocation.tokens().get(i).argument().indirect()) {
        return false;
      }
    }
    for (int index : indices) {
      Token token = invocation.tokens().get(index);
      boolean lacksArgument =
          index == invocation.tokens().size() - 1
              && token.kind() == Token.Kind.OPTION
              && token.options().get(token.options().size() - 1).wordsTaken() > 0;
      if (lacksArgument
          || token.argument().appended()
          || token.isAnyOf(invocation.utility().irregularForms().betweenOperands())) {
        return false;
      }
    }
    return true;
  }

  /**
   * Reorders the words and leaves what is between them, so that redirections and line continuations
   * keep their places. An option and its argument move as one.
   *
   * @param separator what to put before the first operand
   */
  Edit move(String separator) {
    Source source = call.source();
    List<Token> tokens = invocation.tokens();
    List<Span> slots = new ArrayList<>();
    List<String> options = new ArrayList<>();
    List<String> operands = new ArrayList<>();
    int next = 0;
    for (int i = firstOperand; next < indices.size(); i++) {
      boolean late = indices.get(next) == i;
      int start = tokens.get(i).argument().start();
      next += late ? 1 : 0;
      while (late
          && next < indices.size()
          && tokens.get(i + 1).kind() == Token.Kind.OPTION_ARGUMENT
          && source.isBlank(tokens.get(i).argument().end(), tokens.get(i + 1).argument().start())) {
        i++;
        next++;
      }
      slots.add(new Span(start, tokens.get(i).argument().end()));
      (late ? options : operands)
          .add(
              (late || !operands.isEmpty() ? "" : separator)
                  + source.text(slots.get(slots.size() - 1)));
    }
    options.addAll(operands);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < slots.size(); i++) {
      int end = slots.get(i).end();
      text.append(options.get(i));
      // A number right before < or > would become a file descriptor.
      text.append(
          source.text().startsWith("<", end) || source.text().startsWith(">", end) ? " " : "");
      text.append(source.text(), end, i + 1 < slots.size() ? slots.get(i + 1).start() : end);
    }
    return new Edit(
        new Span(slots.get(0).start(), slots.get(slots.size() - 1).end()), text.toString());
  }
}
