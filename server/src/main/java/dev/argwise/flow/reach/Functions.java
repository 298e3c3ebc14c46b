package dev.argwise.flow.reach;

import dev.argwise.syntax.Command;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions of a script: what each one answers, and which systems get into it. */
final class Functions {
  /** The failure of a longer function says little about any one command in it. */
  private static final int SHORT = 4;

  /** A function, with all its definitions. */
  static final class Function {
    final Deque<Body> unread = new ArrayDeque<>();
    final List<Command.Simple> callers = new ArrayList<>();
    private final List<Use> uses = new ArrayList<>();

    /** The systems on which a definition has been read. */
    int defined;

    int commands;

    /** Whether it tests something, so that its failure may be an answer. */
    boolean asks;

    /** Whether it may end the script. */
    boolean exits;

    Status status = Status.NEVER;
    Value output = Value.EMPTY;

    /** What holds at its calls; known once {@link Functions#resolve} has run. */
    Guard entry = Guard.CLOSED;

    private boolean used;
    private boolean entered;

    /** Whether it is short, and every call of it is one side of a fallback. */
    boolean isFallback(Fallbacks fallbacks) {
      if (commands > SHORT || asks) {
        return false;
      }
      for (Command.Simple caller : callers) {
        if (!fallbacks.copes(caller)) {
          return false;
        }
      }
      return !callers.isEmpty();
    }
  }

  /** A definition, and what holds where it stands. */
  record Body(Command command, Guard guard) {}

  /** A call of a function or a mention of it, as in a trap, and what holds there. */
  private record Use(Function function, Guard guard) {}

  private final Map<String, Function> byName = new LinkedHashMap<>();
  private final Deque<Function> unread = new ArrayDeque<>();

  /** The script's top level, as the function that is always entered. */
  private final Function main = new Function();

  Function main() {
    return main;
  }

  void define(Command.Definition definition, Guard guard) {
    Function function = byName.get(definition.name());
    if (function == null) {
      function = new Function();
      byName.put(definition.name(), function);
    }
    function.unread.add(new Body(definition.body(), guard));
    unread.add(function);
  }

  @Nullable Function find(String name) {
    return byName.get(name);
  }

  /** A function that may have a body left to read, until there is none. */
  @Nullable Function nextUnread() {
    return unread.poll();
  }

  boolean neverReturns(String name) {
    Function function = byName.get(name);
    return function != null && function.defined != 0 && function.status.after().systems() == 0;
  }

  void use(Function user, String name, Guard guard) {
    Function used = byName.get(name);
    if (used != null) {
      used.used |= used != user;
      user.uses.add(new Use(used, guard));
    }
  }

  /**
   * Works out each function's entry. A guard can grow only a bounded number of times.
   *
   * @param rest what holds for a function that is called in ways that do not show
   */
  void resolve(Guard rest) {
    main.entry = Guard.OPEN;
    Deque<Function> changed = new ArrayDeque<>();
    changed.add(main);
    for (Function function : byName.values()) {
      if (!function.used) {
        function.entry = rest;
        changed.add(function);
      }
    }
    spread(changed);
    // What is left are functions that only call each other.
    for (Function function : byName.values()) {
      if (!function.entered) {
        function.entry = rest;
        changed.add(function);
        spread(changed);
      }
    }
  }

  private void spread(Deque<Function> changed) {
    while (!changed.isEmpty()) {
      Function user = changed.remove();
      user.entered = true;
      for (Use use : user.uses) {
        Function used = use.function();
        Guard entry = used.entry.or(user.entry.and(use.guard()));
        if (!used.entered || entry.grewFrom(used.entry)) {
          used.entry = entry;
          used.entered = true;
          changed.add(used);
        }
      }
    }
  }
}
