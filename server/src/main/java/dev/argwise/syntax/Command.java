package dev.argwise.syntax;

import java.util.List;
import java.util.Optional;

/** A command. Chains are flat lists, so the tree is only as deep as the script's nesting. */
public sealed interface Command extends Node {
  /** Assignments, words and redirections; each list may be empty. */
  record Simple(
      int start,
      int end,
      Items<Assignment> assignments,
      Items<Word> words,
      Items<Redirect> redirects)
      implements Command {}

  /** Two commands or more joined by {@code |}, or any number after {@code !}. */
  record Pipeline(int start, int end, boolean negated, Items<Command> commands)
      implements Command {}

  /** A chain of {@code &&} and {@code ||}; connector i stands between commands i and i + 1. */
  record AndOr(int start, int end, Items<Command> commands, Items<Connector> connectors)
      implements Command {}

  /** What joins two commands of an {@link AndOr}. */
  enum Connector {
    AND,
    OR
  }

  /** Commands that run one after another. */
  record Sequence(int start, int end, Items<Command> commands) implements Command {}

  /** A command followed by {@code &}, or a coprocess. */
  record Background(int start, int end, Command command) implements Command {}

  /** Commands in braces. */
  record Group(int start, int end, Sequence body) implements Command {}

  /** Commands in parentheses. */
  record Subshell(int start, int end, Sequence body) implements Command {}

  /** The {@code if} and {@code elif} branches, and the {@code else} part, empty if missing. */
  record If(int start, int end, Items<Branch> branches, Sequence otherwise) implements Command {}

  /** A condition and what runs when it holds. */
  record Branch(Sequence condition, Sequence body) {}

  /** A {@code while} or {@code until} loop. */
  record While(int start, int end, boolean until, Sequence condition, Sequence body)
      implements Command {}

  /** A {@code for} or {@code select} loop; without {@code in} it runs over the arguments. */
  record For(int start, int end, Word variable, Optional<List<Word>> words, Sequence body)
      implements Command {}

  /** {@code for ((...))}. */
  record ArithmeticFor(int start, int end, WordPart.Arithmetic header, Sequence body)
      implements Command {}

  /** A {@code case} command. */
  record Case(int start, int end, Word subject, Items<Arm> arms) implements Command {}

  /** The patterns of a {@code case} and their commands; it falls through at ;&amp; and ;;&amp;. */
  record Arm(int start, int end, Items<Word> patterns, Sequence body, boolean fallsThrough)
      implements Node {}

  /** {@code [[ ... ]]}. */
  record Conditional(int start, int end, Condition condition) implements Command {}

  /** {@code ((...))}. */
  record Calculation(int start, int end, WordPart.Arithmetic expression) implements Command {}

  /** The definition of a function, in any of its spellings. */
  record Definition(int start, int end, String name, Command body) implements Command {}

  /** A compound command with redirections. */
  record Redirected(int start, int end, Command command, Items<Redirect> redirects)
      implements Command {}
}
