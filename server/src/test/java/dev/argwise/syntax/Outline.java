package dev.argwise.syntax;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Writes a tree on one line for tests to compare. A simple command is in angle brackets, a quoted
 * part in single quotes, and anything else is its kind with its children in parentheses.
 */
final class Outline {
  private Outline() {}

  static String of(Command command) {
    if (command instanceof Command.Simple simple) {
      List<String> items = new ArrayList<>();
      simple.assignments().forEach(assignment -> items.add(of(assignment)));
      simple.words().forEach(word -> items.add(of(word)));
      simple.redirects().forEach(redirect -> items.add(of(redirect)));
      return "<" + String.join(" ", items) + ">";
    } else if (command instanceof Command.Sequence sequence) {
      return all(sequence.commands(), Outline::of, "; ");
    } else if (command instanceof Command.Pipeline pipeline) {
      return node(pipeline.negated() ? "not" : "pipe", all(pipeline.commands(), Outline::of, ", "));
    } else if (command instanceof Command.AndOr chain) {
      return node(chain.connectors().toString(), all(chain.commands(), Outline::of, ", "));
    } else if (command instanceof Command.Background background) {
      return node("background", of(background.command()));
    } else if (command instanceof Command.Group group) {
      return node("group", of(group.body()));
    } else if (command instanceof Command.Subshell subshell) {
      return node("subshell", of(subshell.body()));
    } else if (command instanceof Command.If choice) {
      String branches = all(choice.branches(), b -> of(b.condition()) + ": " + of(b.body()), ", ");
      String otherwise = of(choice.otherwise());
      return node("if", otherwise.isEmpty() ? branches : branches + ", " + otherwise);
    } else if (command instanceof Command.While loop) {
      return node(loop.until() ? "until" : "while", of(loop.condition()) + ": " + of(loop.body()));
    } else if (command instanceof Command.For loop) {
      String words = loop.words().map(list -> " in " + all(list, Outline::of, " ")).orElse("");
      return node("for", of(loop.variable()) + words + ": " + of(loop.body()));
    } else if (command instanceof Command.ArithmeticFor loop) {
      return node("for", of(loop.header()) + ": " + of(loop.body()));
    } else if (command instanceof Command.Case choice) {
      return node("case", of(choice.subject()) + all(choice.arms(), Outline::of, ""));
    } else if (command instanceof Command.Conditional conditional) {
      return node("test", of(conditional.condition()));
    } else if (command instanceof Command.Calculation calculation) {
      return of(calculation.expression());
    } else if (command instanceof Command.Definition definition) {
      return node("function", definition.name() + ": " + of(definition.body()));
    }
    Command.Redirected redirected = (Command.Redirected) command;
    return of(redirected.command()) + " " + all(redirected.redirects(), Outline::of, " ");
  }

  private static String of(Command.Arm arm) {
    String patterns = all(arm.patterns(), Outline::of, "|");
    return ", " + patterns + ": " + of(arm.body()) + (arm.fallsThrough() ? " falls" : "");
  }

  private static String of(Assignment assignment) {
    String subscript = assignment.subscript().map(word -> "[" + of(word) + "]").orElse("");
    String operator = assignment.append() ? "+=" : "=";
    return node("set", assignment.name() + subscript + operator + of(assignment.value()));
  }

  private static String of(Redirect redirect) {
    String body = redirect.hereDocument().map(word -> ": " + of(word)).orElse("");
    return node("io", redirect.descriptor() + redirect.operator() + of(redirect.target()) + body);
  }

  private static String of(Condition condition) {
    if (condition instanceof Condition.Unary unary) {
      return node(unary.operator(), of(unary.operand()));
    } else if (condition instanceof Condition.Binary binary) {
      return node(binary.operator(), of(binary.left()) + ", " + of(binary.right()));
    } else if (condition instanceof Condition.Not not) {
      return node("not", of(not.operand()));
    } else if (condition instanceof Condition.All all) {
      return node("all", all(all.operands(), Outline::of, ", "));
    }
    return node("any", all(((Condition.Any) condition).operands(), Outline::of, ", "));
  }

  private static String of(Word word) {
    return all(word.parts(), Outline::of, "");
  }

  private static String of(WordPart part) {
    if (part instanceof WordPart.Literal literal) {
      return literal.text().replace('\n', '¶');
    } else if (part instanceof WordPart.Quoted quoted) {
      return "'" + quoted.text().replace('\n', '¶') + "'";
    } else if (part instanceof WordPart.DoubleQuoted quoted) {
      return '"' + all(quoted.parts(), Outline::of, "") + '"';
    } else if (part instanceof WordPart.Parameter parameter) {
      return node(
          "var" + parameter.prefix(),
          parameter.name()
              + parameter.subscript().map(word -> "[" + of(word) + "]").orElse("")
              + (parameter.operator().isEmpty() ? "" : " " + parameter.operator() + " ")
              + all(parameter.operands(), Outline::of, ", "));
    } else if (part instanceof WordPart.Substitution substitution) {
      return node(substitution.backquoted() ? "back" : "output", of(substitution.body()));
    } else if (part instanceof WordPart.ProcessSubstitution substitution) {
      return node("process", of(substitution.body()));
    } else if (part instanceof WordPart.Arithmetic arithmetic) {
      return node("math", all(arithmetic.parts(), Outline::of, ""));
    } else if (part instanceof WordPart.ExtendedGlob glob) {
      return node("glob" + glob.operator(), all(glob.alternatives(), Outline::of, ", "));
    }
    return node("array", all(((WordPart.Elements) part).words(), Outline::of, ", "));
  }

  private static String node(String kind, String children) {
    return kind + "(" + children + ")";
  }

  private static <T> String all(List<T> items, Function<T, String> writer, String separator) {
    return items.stream().map(writer).collect(joining(separator));
  }
}
