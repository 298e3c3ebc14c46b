package dev.argwise.flow.graph;

import dev.argwise.flow.value.Reach;
import dev.argwise.flow.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the cells of one script on demand, each once unless it is on a cycle. Only a fixed
 * number of rounds is spent on a cycle, so all questions together take time linear in the graph.
 *
 * <p>What a function returns is evaluated anew for each call, as far as an allowance goes, and
 * beyond that for all calls together. The cells of a sourced file are shared with other scripts, so
 * they are only ever evaluated for a call, and are unknown beyond the allowance.
 */
@SuppressWarnings("ReferenceEquality") // Value.or returns the same object when nothing grows.
public final class Solver {
  /** Chains are as long as scripts, so what lies deeper than this is put off. */
  private static final int DEEPEST = 120;

  private static final int EXACT_ROUNDS = 2;
  private static final int MOST_ROUNDS = 40;
  private static final int CELLS_A_CALL = 40;
  private static final int CELLS_A_SOURCED_CALL = 200;
  private static final int CELLS_ALWAYS = 8;
  private static final int INNER_CALLS = 12;

  /** One call of a function, within the call that is being evaluated, if any. */
  static final class Frame {
    final Scope callee;
    final Entrance call;
    final @Nullable Frame caller;
    final Frame outermost;
    final boolean sourced;
    final Map<Cell, Slot> slots = new HashMap<>(8);
    @Nullable Map<Entrance, Frame> calls;
    int allowance;
    int innerCalls;

    Frame(Scope callee, Entrance call, @Nullable Frame caller, boolean sourced) {
      this.callee = callee;
      this.call = call;
      this.caller = caller;
      this.outermost = caller == null ? this : caller.outermost;
      this.sourced = sourced;
    }
  }

  private final Variables variables;
  private final Map<Entrance, Frame> calls = new HashMap<>();
  private final List<Slot> unsettled = new ArrayList<>();
  private final Deque<Slot> putOff = new ArrayDeque<>();
  private PriorityQueue<Slot> outdated = new PriorityQueue<>();
  private PriorityQueue<Slot> nextSweep = new PriorityQueue<>();
  private @Nullable Slot current;
  private long clock;
  private long sweptTo = Long.MAX_VALUE;
  private int depth;
  private int allowance;

  /**
   * @param variables those of the script, by which its scopes are told from a sourced file's
   * @param allowance how many cells may be evaluated for single calls
   */
  public Solver(Variables variables, int allowance) {
    this.variables = variables;
    this.allowance = allowance;
  }

  /** The value of a cell: for the call that is being evaluated, if any, and else for all. */
  public Value of(Cell cell) {
    return read(cell, current == null ? null : current.frame);
  }

  /** The value, for all calls, of a cell in the same file as the one that is being evaluated. */
  public Value shared(Cell cell) {
    boolean sourced = current != null && current.frame != null && current.frame.sourced;
    return sourced && cell.fixed() == null ? Value.UNKNOWN : read(cell, null);
  }

  /**
   * @param returned the cell that asks, which stands in the caller
   */
  Value inCall(Scope callee, Entrance call, Cell cell, Cell returned) {
    Frame caller = current == null ? null : current.frame;
    if (caller != null && caller.calls == null) {
      caller.calls = new HashMap<>(4);
    }
    Map<Entrance, Frame> known = caller == null ? calls : Objects.requireNonNull(caller.calls);
    Frame frame = known.get(call);
    if (frame == null) {
      if (caller != null && (allowance <= 0 || caller.outermost.innerCalls++ >= INNER_CALLS)) {
        return shared(returned);
      }
      frame = new Frame(callee, call, caller, callee.variables != variables);
      known.put(call, frame);
    }
    if (!frame.slots.containsKey(cell)) {
      int cells = frame.sourced ? CELLS_A_SOURCED_CALL : CELLS_A_CALL;
      frame.allowance = allowance > 0 ? cells : CELLS_ALWAYS;
    }
    return read(cell, frame);
  }

  /** What holds on one way through a function, which is seldom worth working out for each call. */
  Reach onAnyCall(Cell test) {
    Frame frame = current == null ? null : current.frame;
    return read(test, frame != null && frame.sourced ? frame : null).reach();
  }

  Value onEntry(Scope.Entry entry) {
    Frame frame = Objects.requireNonNull(current).frame;
    if (frame == null) {
      return entry.byAnyCall(this);
    }
    return frame.callee == entry.scope
        ? read(frame.call.get(entry.variable), frame.caller)
        : shared(entry);
  }

  private Value read(Cell cell, @Nullable Frame frame) {
    Value fixed = cell.fixed();
    if (fixed != null) {
      return fixed;
    }
    Slot slot = frame == null ? cell.slot : frame.slots.get(cell);
    if (slot == null && frame != null) {
      if (frame.allowance <= 0) {
        return frame.sourced ? Value.UNKNOWN : read(cell, null);
      }
      allowance--;
      frame.allowance--;
      slot = new Slot(cell, frame);
      frame.slots.put(cell, slot);
    } else if (slot == null) {
      slot = new Slot(cell, null);
      cell.slot = slot;
    }
    return slot.settled ? slot.value : work(slot);
  }

  private Value work(Slot slot) {
    Slot user = current;
    if (!slot.started && depth < DEEPEST) {
      evaluate(slot);
    } else if (!slot.started) {
      putOff.push(slot);
    }
    if (user == null) {
      settle();
    } else if (!slot.settled) {
      user.tentative = true;
      if (slot.users == null) {
        slot.users = new ArrayList<>(2);
      }
      slot.users.add(user);
    }
    return slot.value;
  }

  private void evaluate(Slot slot) {
    Slot user = current;
    current = slot;
    depth++;
    slot.started = true;
    slot.tentative = false;
    Value value = slot.cell.evaluate(this);
    depth--;
    current = user;
    if (slot.rounds++ == 0) {
      slot.order = ++clock;
      if (slot.tentative) {
        unsettled.add(slot);
      }
    }
    slot.settled = !slot.tentative || slot.rounds > MOST_ROUNDS;
    Value old = slot.value;
    if (slot.rounds > EXACT_ROUNDS) {
      value = old.widenedBy(slot.rounds > MOST_ROUNDS ? value.or(Value.UNKNOWN) : value);
    } else if (old != Value.NOTHING && old.or(value) == old && value.or(old) == value) {
      value = old;
    }
    slot.value = value;
    List<Slot> users = slot.users;
    if (users != null && value != old) {
      slot.users = null;
      for (int i = 0; i < users.size(); i++) {
        Slot next = users.get(i);
        if (!next.queued && !next.settled) {
          next.queued = true;
          (next.order > sweptTo ? outdated : nextSweep).add(next);
        }
      }
    }
  }

  /** Evaluates what was put off, and then again what has read a value that has changed since. */
  private void settle() {
    while (!putOff.isEmpty() || !outdated.isEmpty() || !nextSweep.isEmpty()) {
      if (!putOff.isEmpty()) {
        Slot slot = putOff.pop();
        // It is an input of all that was evaluated so far, so it sorts before that.
        clock -= 1L << Integer.SIZE;
        if (!slot.started) {
          evaluate(slot);
        }
      } else if (outdated.isEmpty()) {
        PriorityQueue<Slot> drained = outdated;
        outdated = nextSweep;
        nextSweep = drained;
      } else {
        Slot slot = outdated.remove();
        slot.queued = false;
        sweptTo = slot.order;
        if (!slot.settled) {
          evaluate(slot);
        }
      }
    }
    sweptTo = Long.MAX_VALUE;
    for (int i = 0; i < unsettled.size(); i++) {
      unsettled.get(i).settled = true;
      unsettled.get(i).users = null;
    }
    unsettled.clear();
  }
}
