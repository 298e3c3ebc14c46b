package dev.argwise.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/**
 * Evaluates cells on demand. Each cell is solved once, and a value can grow only a fixed number of
 * times, so all questions together take time linear in the graph.
 */
@SuppressWarnings("ReferenceEquality") // Value.or returns the same object when nothing grows.
final class Solver {
  private Solver() {}

  static Value solve(Cell root) {
    if (!root.solved) {
      List<Cell> order = unsolvedInputsFirst(root);
      Deque<Cell> grown = new ArrayDeque<>();
      for (Cell cell : order) {
        cell.value = cell.evaluate();
        cell.solved = true;
        if (closesCycle(cell)) {
          grown.add(cell);
        }
      }
      propagate(grown);
      for (Cell cell : order) {
        cell.users = null;
      }
    }
    return root.value;
  }

  /** Whether a user was evaluated before this input of it. */
  private static boolean closesCycle(Cell cell) {
    for (Cell user : users(cell)) {
      if (user.solved) {
        return true;
      }
    }
    return false;
  }

  private static void propagate(Deque<Cell> grown) {
    while (!grown.isEmpty()) {
      Cell cell = grown.remove();
      for (Cell user : users(cell)) {
        Value value = user.value.or(user.isUnion() ? cell.value : user.evaluate());
        if (value != user.value) {
          user.value = value;
          grown.add(user);
        }
      }
    }
  }

  /** A depth-first search without recursion, since chains are as long as scripts. */
  private static List<Cell> unsolvedInputsFirst(Cell root) {
    List<Cell> order = new ArrayList<>();
    Deque<Visit> path = new ArrayDeque<>();
    path.push(new Visit(root));
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (visit.next == visit.cell.inputs.size()) {
        order.add(path.pop().cell);
        continue;
      }
      Cell input = visit.cell.inputs.get(visit.next++);
      if (!input.solved) {
        if (input.users == null) {
          path.push(new Visit(input));
        }
        users(input).add(visit.cell);
      }
    }
    return order;
  }

  private static List<Cell> users(Cell cell) {
    return Objects.requireNonNull(cell.users);
  }

  private static final class Visit {
    final Cell cell;
    int next;

    Visit(Cell cell) {
      this.cell = cell;
      cell.users = new ArrayList<>(2);
      if (cell.detail instanceof Scope scope) {
        cell.inputs = scope.origins(cell.number);
      }
    }
  }
}
