package dev.argwise.flow;

import dev.argwise.catalog.Grammar;
import dev.argwise.flow.command.Contents;
import dev.argwise.flow.command.Words;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Scope;
import dev.argwise.flow.graph.Solver;
import dev.argwise.flow.graph.Stored;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Text;
import dev.argwise.flow.value.Value;
import dev.argwise.flow.walk.Program;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A sourced file, analysed without any script. Besides the summaries of its functions it knows
 * which of their parameters and variables reach an operand that a hyphen would turn into an option.
 * Nothing in it changes once it is made.
 */
final class Library {
  /**
   * An operand, and the steps by which a value gets to it.
   *
   * @param step the first of those steps
   * @param rest the same operand with the steps after that
   */
  private record Exposure(Call call, int index, @Nullable Stored step, @Nullable Exposure rest) {}

  private record Pending(Cell cell, Exposure exposure) {}

  final Program program;
  private final Map<Scope, Map<String, Exposure>> exposures = new HashMap<>();

  Library(Facts facts, Libraries.Imports imports) {
    this.program = facts.program;
    Deque<Pending> pending = new ArrayDeque<>();
    for (Call call : facts.doubtfulCalls()) {
      Invocation invocation = call.invocation().orElse(null);
      for (int i = 0; invocation != null && i < invocation.tokens().size(); i++) {
        if (isExposed(call, invocation, i)) {
          call.finish();
          Cell operand = call.site.cellOf(invocation.tokens().get(i).argument());
          pending.add(new Pending(operand, new Exposure(call, i, null, null)));
        }
      }
    }
    for (Program.Handover handover : program.handovers) {
      for (Library other : imports.libraries) {
        Map<String, Exposure> found = other == null ? Map.of() : other.exposuresOf(handover);
        for (Map.Entry<String, Exposure> exposure : found.entrySet()) {
          pending.add(new Pending(handover.entrance().get(exposure.getKey()), exposure.getValue()));
        }
      }
    }
    traceBack(pending);
  }

  Set<String> ownFunctions() {
    return program.file.functions();
  }

  private static boolean isExposed(Call call, Invocation invocation, int index) {
    Token token = invocation.tokens().get(index);
    return token.argument().startsWithExpansion()
        && !token.argument().indirect()
        && invocation.isOpenOperand(index)
        && token.role().takesAnyText()
        && invocation.grammar().style() != Grammar.Style.ECHO
        && !invocation.utility().subcommands()
        && !call.globMatchesDash(token.argument());
  }

  /** Goes back from the operands to the entries of functions; the nearest operand claims a cell. */
  private void traceBack(Deque<Pending> pending) {
    Set<Cell> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!pending.isEmpty()) {
      Pending next = pending.remove();
      Exposure exposure = next.exposure;
      if (!seen.add(next.cell)) {
        continue;
      } else if (next.cell instanceof Stored step) {
        exposure = new Exposure(exposure.call, exposure.index, step, exposure);
      } else if (next.cell instanceof Scope.Entry entry && entry.scope == entry.scope.unit) {
        exposures.putIfAbsent(entry.scope, new TreeMap<>());
        Objects.requireNonNull(exposures.get(entry.scope)).put(entry.variable, exposure);
      }
      for (Cell earlier : next.cell.leading()) {
        pending.add(new Pending(earlier, exposure));
      }
    }
  }

  private Map<String, Exposure> exposuresOf(Program.Handover handover) {
    return exposures.getOrDefault(handover.callee(), Map.of());
  }

  /** Adds the operands of this file that get a value with a hyphen from one call in a script. */
  void addUses(Program.Handover handover, Solver solver, List<Facts.SourcedUse> uses) {
    for (Map.Entry<String, Exposure> entry : exposuresOf(handover).entrySet()) {
      Value value = solver.of(handover.entrance().get(entry.getKey()));
      // A file that is given options shifts them away, after which any word may seem to be the
      // first.
      boolean option = !handover.callee().isFunction() && Variables.position(entry.getKey()) > 1;
      if (!(value.first().has(FirstCharacter.PASSED)
          || value.first().fromOutside()
          || (value.first().dash() && !option))) {
        continue;
      }
      Call call = entry.getValue().call;
      Invocation invocation = call.invocation().orElseThrow();
      Token operand = invocation.tokens().get(entry.getValue().index);
      value = Words.isList(operand.argument().word()) ? value : value.single(Text.Cut.NOWHERE_ELSE);
      for (Exposure at = entry.getValue(); at != null && at.step != null; at = at.rest) {
        value = value.through(at.step.holder, at.step.source, at.step.where);
      }
      if (Contents.of(operand, value, call.line().orElseThrow(), invocation)
          == Argument.Holds.OPERAND) {
        uses.add(new Facts.SourcedUse(call, entry.getValue().index, value.first()));
      }
    }
  }
}
