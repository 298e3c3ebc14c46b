package dev.argwise.flow;

import dev.argwise.syntax.Command;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The top level of a file, or a function: code that is walked once and summarised. */
final class Unit {
  final String name;
  final Source source;
  final Command body;
  final Scope scope;
  final boolean function;

  /** The first words of its commands, some of which name functions. */
  final Set<String> commandNames = new LinkedHashSet<>();

  final List<Unit> sourced = new ArrayList<>(0);
  final Set<Integer> locals = new HashSet<>();

  /** The units that called this one before it had a summary, which is how recursion shows. */
  final List<Unit> earlyCallers = new ArrayList<>(0);

  /** What those early calls print. */
  final Cell output = Cell.of(Cell.Kind.UNION, List.of(), 0, null);

  /** Whether the script reads what it prints, from it or from a caller. */
  boolean captured;

  @Nullable Summary summary;

  Unit(String name, Source source, Command body, Scope scope, boolean function) {
    this.name = name;
    this.source = source;
    this.body = body;
    this.scope = scope;
    this.function = function;
  }
}
