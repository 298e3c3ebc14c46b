package dev.argwise.syntax;

import java.util.List;

/** An expression of {@code [[ ]]}. Parentheses leave no node. */
public sealed interface Condition {
  /** A test such as {@code -f word}; a lone word has the operator {@code -n}. */
  record Unary(String operator, Word operand) implements Condition {}

  /** A comparison; after {@code =~} the right side is a regular expression. */
  record Binary(Word left, String operator, Word right) implements Condition {}

  /** A negation. */
  record Not(Condition operand) implements Condition {}

  /** Conditions joined by {@code &&}. */
  record All(List<Condition> operands) implements Condition {}

  /** Conditions joined by {@code ||}. */
  record Any(List<Condition> operands) implements Condition {}
}
