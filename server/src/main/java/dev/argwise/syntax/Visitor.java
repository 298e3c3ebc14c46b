package dev.argwise.syntax;

import java.util.List;

/**
 * Walks a tree. Each method descends into everything below its node, so an override that wants the
 * rest calls {@code super}. A simple command gives its assignments, words and redirections in that
 * order; all else comes in the order of the text.
 */
public class Visitor {
  /** Visits a command of any kind. */
  public void command(Command command) {
    if (command instanceof Command.Simple simple) {
      for (Assignment assignment : simple.assignments()) {
        if (assignment.subscript().isPresent()) {
          word(assignment.subscript().get());
        }
        word(assignment.value());
      }
      visitWords(simple.words());
      visitRedirects(simple.redirects());
    } else if (command instanceof Command.Sequence sequence) {
      visitCommands(sequence.commands());
    } else if (command instanceof Command.Pipeline pipeline) {
      visitCommands(pipeline.commands());
    } else if (command instanceof Command.AndOr chain) {
      visitCommands(chain.commands());
    } else if (command instanceof Command.If choice) {
      for (Command.Branch branch : choice.branches()) {
        command(branch.condition());
        command(branch.body());
      }
      command(choice.otherwise());
    } else if (command instanceof Command.Case choice) {
      word(choice.subject());
      for (Command.Arm arm : choice.arms()) {
        visitWords(arm.patterns());
        command(arm.body());
      }
    } else if (command instanceof Command.Group group) {
      command(group.body());
    } else if (command instanceof Command.Definition definition) {
      command(definition.body());
    } else if (command instanceof Command.Subshell subshell) {
      command(subshell.body());
    } else if (command instanceof Command.For loop) {
      word(loop.variable());
      visitWords(loop.words().orElse(List.of()));
      command(loop.body());
    } else if (command instanceof Command.While loop) {
      command(loop.condition());
      command(loop.body());
    } else if (command instanceof Command.Redirected redirected) {
      command(redirected.command());
      visitRedirects(redirected.redirects());
    } else if (command instanceof Command.Conditional conditional) {
      visitCondition(conditional.condition());
    } else if (command instanceof Command.Background background) {
      command(background.command());
    } else if (command instanceof Command.Calculation calculation) {
      part(calculation.expression());
    } else if (command instanceof Command.ArithmeticFor loop) {
      part(loop.header());
      command(loop.body());
    }
  }

  /** Visits a word, wherever it stands. */
  public void word(Word word) {
    visitParts(word.parts());
  }

  /** Visits a part of a word or of an arithmetic expression. */
  public void part(WordPart part) {
    if (part instanceof WordPart.DoubleQuoted quoted) {
      visitParts(quoted.parts());
    } else if (part instanceof WordPart.Parameter parameter) {
      if (parameter.subscript().isPresent()) {
        word(parameter.subscript().get());
      }
      visitWords(parameter.operands());
    } else if (part instanceof WordPart.Substitution substitution) {
      command(substitution.body());
    } else if (part instanceof WordPart.ProcessSubstitution substitution) {
      command(substitution.body());
    } else if (part instanceof WordPart.Arithmetic arithmetic) {
      visitParts(arithmetic.parts());
    } else if (part instanceof WordPart.ExtendedGlob glob) {
      visitWords(glob.alternatives());
    } else if (part instanceof WordPart.Elements elements) {
      visitWords(elements.words());
    }
  }

  /** Visits a redirection: its target, then its here-document. */
  public void redirect(Redirect redirect) {
    word(redirect.target());
    if (redirect.hereDocument().isPresent()) {
      word(redirect.hereDocument().get());
    }
  }

  private void visitCondition(Condition condition) {
    if (condition instanceof Condition.Unary unary) {
      word(unary.operand());
    } else if (condition instanceof Condition.Binary binary) {
      word(binary.left());
      word(binary.right());
    } else if (condition instanceof Condition.Not not) {
      visitCondition(not.operand());
    } else if (condition instanceof Condition.All all) {
      for (Condition operand : all.operands()) {
        visitCondition(operand);
      }
    } else if (condition instanceof Condition.Any any) {
      for (Condition operand : any.operands()) {
        visitCondition(operand);
      }
    }
  }

  private void visitCommands(Items<Command> commands) {
    for (int i = 0; i < commands.size(); i++) {
      command(commands.get(i));
    }
  }

  private void visitWords(List<Word> words) {
    for (int i = 0; i < words.size(); i++) {
      word(words.get(i));
    }
  }

  private void visitParts(Items<WordPart> parts) {
    for (int i = 0; i < parts.size(); i++) {
      part(parts.get(i));
    }
  }

  private void visitRedirects(Items<Redirect> redirects) {
    for (int i = 0; i < redirects.size(); i++) {
      redirect(redirects.get(i));
    }
  }
}
