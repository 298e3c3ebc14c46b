package dev.argwise.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Checks what holds for the tree of any text, whatever its errors. */
public final class TreeInvariants extends Visitor {
  private final String text;
  private final Dialect dialect;
  private final Deque<Node> ancestors = new ArrayDeque<>();
  private final int embedding;

  private TreeInvariants(String text, Dialect dialect, int embedding) {
    this.text = text;
    this.dialect = dialect;
    this.embedding = embedding;
  }

  /**
   * Parses a text, and its quoted words as code. Throws unless each node lies within its parent and
   * after its elder sibling, and each literal is the text of its range.
   */
  public static Script check(String text, Dialect dialect) {
    Script script = Parser.parse(text, dialect);
    new TreeInvariants(text, dialect, 0).script(script);
    return script;
  }

  private void script(Script script) {
    command(script.body());
    inOrder(script.comments());
    script.comments().forEach(this::inBounds);
    int last = 0;
    for (Script.Problem problem : script.problems()) {
      inBounds(problem);
      require(last <= problem.start(), "is out of order", problem);
      last = problem.start();
    }
  }

  @Override
  public void command(Command command) {
    enter(command);
    if (command instanceof Command.Sequence sequence) {
      inOrder(sequence.commands());
    } else if (command instanceof Command.Pipeline pipeline) {
      inOrder(pipeline.commands());
    } else if (command instanceof Command.AndOr chain) {
      inOrder(chain.commands());
      require(chain.connectors().size() + 1 == chain.commands().size(), "lacks a command", chain);
    } else if (command instanceof Command.Case choice) {
      inOrder(choice.arms());
      choice.arms().forEach(this::inParent);
    } else if (command instanceof Command.Simple simple) {
      inOrder(simple.assignments());
      simple.assignments().forEach(this::inParent);
      inOrder(simple.words());
      inOrder(simple.redirects());
      embedded(simple.words());
    }
    super.command(command);
    ancestors.pop();
  }

  private void embedded(List<Word> words) {
    if (words.size() < 2 || embedding == 2) {
      return;
    }
    Optional<Script> code = Parser.parseEmbedded(words.subList(1, words.size()), dialect);
    code.ifPresent(new TreeInvariants(text, dialect, embedding + 1)::script);
  }

  @Override
  public void word(Word word) {
    enter(word);
    inOrder(word.parts());
    super.word(word);
    ancestors.pop();
  }

  @Override
  public void part(WordPart part) {
    enter(part);
    if (part instanceof WordPart.Literal literal) {
      require(text.substring(part.start(), part.end()).equals(literal.text()), "differs", part);
    }
    super.part(part);
    ancestors.pop();
  }

  @Override
  public void redirect(Redirect redirect) {
    enter(redirect);
    word(redirect.target());
    ancestors.pop();
    boolean opensDocument = redirect.operator().matches("<<-?");
    require(
        redirect.hereDocument().isPresent()
            == (opensDocument && !redirect.target().parts().isEmpty()),
        "has the wrong here-document",
        redirect);
    redirect.hereDocument().ifPresent(new TreeInvariants(text, dialect, embedding)::word);
  }

  private void enter(Node node) {
    inParent(node);
    ancestors.push(node);
  }

  private void inParent(Node node) {
    inBounds(node);
    Node parent = ancestors.peek();
    if (parent != null) {
      require(parent.start() <= node.start() && node.end() <= parent.end(), "sticks out", node);
    }
  }

  private void inBounds(Node node) {
    require(
        0 <= node.start() && node.start() <= node.end() && node.end() <= text.length(),
        "is out of bounds",
        node);
  }

  private static void inOrder(List<? extends Node> nodes) {
    for (int i = 1; i < nodes.size(); i++) {
      require(nodes.get(i - 1).end() <= nodes.get(i).start(), "is out of order", nodes.get(i));
    }
  }

  private static void require(boolean holds, String complaint, Node node) {
    if (!holds) {
      throw new AssertionError(node.getClass().getSimpleName() + " " + complaint + ": " + node);
    }
  }
}
