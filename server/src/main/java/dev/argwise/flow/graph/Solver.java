package dev.argwise.flow.graph;

import dev.argwise.flow.value.Reach;
import dev.argwise.flow.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the cells of one script on demand, each once unless it is on a cycle. Only a fixed
 * number of rounds is spent on a cycle, so all questions together take time linear in the graph.
 *
 * <p>What a function returns is evaluated anew for each call, as far as an allowance goes, and
 * beyond that for all calls together. The cells of a sourced file are shared with other scripts, so
 * they are only ever evaluated for a call, and are unknown beyond the allowance.
 *
 * <p>Tests are evaluated apart from values, and take a computed string that tells nothing of the
 * system as unknown. Otherwise each value would depend on all that the tests around it compare.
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

  /** One call of a function within another frame, or else the frame of all calls together. */
  static final class Frame {
    final @Nullable Scope callee;
    final @Nullable Entrance call;
    final Frame caller;
    final Frame outermost;
    final Frame ofAllCalls;
    final boolean sourced;
    final Map<Cell, Slot> slots = new HashMap<>(8);
    final Map<Entrance, Frame> calls = new HashMap<>(4);
    int allowance;
    int innerCalls;

    Frame(
        @Nullable Scope callee, @Nullable Entrance call, @Nullable Frame caller, boolean sourced) {
      this.callee = callee;
      this.call = call;
      this.caller = caller == null ? this : caller;
      this.outermost = caller == null || caller.call == null ? this : caller.outermost;
      this.ofAllCalls = caller == null ? this : caller.ofAllCalls;
      this.sourced = sourced;
    }
  }

  private final Variables variables;
  private final Frame values = new Frame(null, null, null, false);
  private final Frame tests = new Frame(null, null, null, false);
  private final List<Slot> unsettled = new ArrayList<>();
  private final Deque<Slot> putOff = new ArrayDeque<>();
  private PriorityQueue<Slot> outdated = new PriorityQueue<>();
  private PriorityQueue<Slot> nextSweep = new PriorityQueue<>();
  private @Nullable Slot current;
  private Frame frame = values;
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
    return read(cell, frame);
  }

  /** The value, for all calls, of a cell in the same file as the one that is being evaluated. */
  public Value shared(Cell cell) {
    return frame.sourced && cell.fixed() == null ? Value.UNKNOWN : read(cell, frame.ofAllCalls);
  }

  /** What holds where a test has passed, which is seldom worth working out for each call. */
  public Reach passing(Cell test) {
    return read(test, frame.sourced ? frame : tests).reach();
  }

  /**
   * @param returned the cell that asks, which stands in the caller
   */
  Value inCall(Scope callee, Entrance call, Cell cell, Cell returned) {
    boolean sourced = callee.variables != variables;
    boolean inner = frame.call != null;
    if (!sourced && (cell.weight > CELLS_A_CALL || (!inner && callee.entrances().size() == 1))) {
      return read(cell, frame.ofAllCalls);
    }
    Frame called = frame.calls.get(call);
    if (called == null) {
      if (inner && (allowance <= 0 || frame.outermost.innerCalls++ >= INNER_CALLS)) {
        return shared(returned);
      }
      called = new Frame(callee, call, frame, sourced);
      frame.calls.put(call, called);
    }
    if (!called.slots.containsKey(cell)) {
      int cells = sourced ? CELLS_A_SOURCED_CALL : CELLS_A_CALL;
      called.allowance = allowance > 0 ? cells : CELLS_ALWAYS;
    }
    return read(cell, called);
  }

  Value onEntry(Scope.Entry entry) {
    if (frame.call == null) {
      return entry.byAnyCall(this);
    }
    return frame.callee == entry.scope
        ? read(frame.call.get(entry.variable), frame.caller)
        : shared(entry);
  }

  private Value read(Cell cell, Frame within) {
    Value fixed = cell.fixed();
    if (fixed != null) {
      return fixed;
    } else if (within == tests && !cell.simple && cell.telling() == 0) {
      return Value.UNKNOWN;
    } else if (cell.light) {
      Frame outer = frame;
      frame = within;
      Value value = cell.evaluate(this);
      frame = outer;
      return value;
    }
    Slot slot;
    if (within == values) {
      slot = cell.slot = cell.slot == null ? new Slot(cell, within) : cell.slot;
    } else if (within == tests) {
      slot = cell.testSlot = cell.testSlot == null ? new Slot(cell, within) : cell.testSlot;
    } else {
      slot = within.slots.get(cell);
      if (slot == null && within.allowance <= 0) {
        return within.sourced ? Value.UNKNOWN : read(cell, within.ofAllCalls);
      } else if (slot == null) {
        allowance--;
        within.allowance--;
        slot = new Slot(cell, within);
        within.slots.put(cell, slot);
      }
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
    Frame outer = frame;
    current = slot;
    frame = slot.frame;
    depth++;
    slot.started = true;
    slot.tentative = false;
    Value value = slot.cell.evaluate(this);
    depth--;
    current = user;
    frame = outer;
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
