package dev.argwise.rules.bash;

import dev.argwise.flow.Facts;
import dev.argwise.rules.bash.BashFeatures.Found;
import dev.argwise.syntax.Assignment;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Condition;
import dev.argwise.syntax.Node;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Visitor;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The syntax that bash 3.2 cannot parse, or takes for plain text, and the variables it lacks. */
final class NewSyntax extends Visitor {
  /** Finding the systems that get to a word takes a search, so only so many are reported. */
  private static final int MOST_WORDS = 100;

  private final Facts facts;
  private final String text;
  private final List<Found> found;
  private final Set<String> seenVariables = new HashSet<>(0);
  private int words;

  /** Whether the old bash finds the end of what it is reading by counting parentheses. */
  private boolean inParentheses;

  NewSyntax(Facts facts, List<Found> found) {
    this.facts = facts;
    this.text = facts.source().text();
    this.found = found;
  }

  @Override
  public void command(Command command) {
    if (command instanceof Command.Simple simple) {
      for (int i = 0; i < simple.assignments().size(); i++) {
        Assignment assignment = simple.assignments().get(i);
        if (assignment.subscript().isPresent()
            && NewExpansions.isNegative(assignment.subscript().get().literal().orElse(""))) {
          whenRun(assignment.subscript().get(), Feature.CHANGE_AT_NEGATIVE_INDEX);
        }
      }
      ranges(simple.words());
    } else if (command instanceof Command.Pipeline pipeline) {
      for (int i = 1; i < pipeline.commands().size(); i++) {
        int from = pipeline.commands().get(i - 1).end();
        token("|&", from, pipeline.commands().get(i).start(), "write 2>&1 |");
      }
    } else if (command instanceof Command.Case choice) {
      arms(choice);
    } else if (command instanceof Command.Background) {
      token("coproc", command.start(), command.start() + "coproc".length(), "use a named pipe");
    } else if (command instanceof Command.Conditional test) {
      condition(test, test.condition());
    } else if (command instanceof Command.For loop) {
      ranges(loop.words().orElse(List.of()));
    }
    super.command(command);
  }

  @Override
  public void redirect(Redirect redirect) {
    if (redirect.operator().equals("&>>")) {
      whenRead(redirect.span(), new Feature("&>>", "4.0", "write >>file 2>&1"));
    }
    super.redirect(redirect);
  }

  @Override
  public void part(WordPart part) {
    if (part instanceof WordPart.Literal) {
      return;
    }
    boolean outer = inParentheses;
    if (part instanceof WordPart.Parameter parameter) {
      variable(parameter);
    } else if (part instanceof WordPart.Quoted) {
      if (text.startsWith("$'", part.start())
          && NewBuiltins.hasEscape(facts.source().text(part.span()), "uU")) {
        whenRun(part, Feature.UNICODE_ESCAPE);
      }
    } else if (part instanceof WordPart.Arithmetic sum && text.startsWith("$((", part.start())) {
      quotes(sum);
    } else if (part instanceof WordPart.Substitution substitution) {
      inParentheses = !substitution.backquoted();
    } else if (part instanceof WordPart.ProcessSubstitution) {
      inParentheses = true;
    }
    super.part(part);
    inParentheses = outer;
  }

  private void arms(Command.Case choice) {
    boolean balanced = true;
    for (Command.Arm arm : choice.arms()) {
      if (arm.fallsThrough()) {
        token(";&", arm.end() - 2, arm.end() + 2, "repeat the commands");
      }
      if (inParentheses
          && balanced
          && !arm.patterns().isEmpty()
          && !text.startsWith("(", arm.start())) {
        balanced = false;
        whenRun(
            arm.patterns().get(0),
            new Feature("a case within $(...)", "4.0", "put ( before each pattern"));
      }
    }
  }

  private void condition(Command.Conditional test, Condition condition) {
    if (condition instanceof Condition.Not not) {
      condition(test, not.operand());
    } else if (condition instanceof Condition.All all) {
      conditions(test, all.operands());
    } else if (condition instanceof Condition.Any any) {
      conditions(test, any.operands());
    } else if (condition instanceof Condition.Unary unary && unary.operator().equals("-v")) {
      int at = text.lastIndexOf("-v", unary.operand().start() - 1);
      if (at > test.start()) {
        whenRead(new Span(at, at + 2), new Feature("[[ -v ]]", "4.2", "test ${name+set}"));
      }
    }
  }

  private void conditions(Command.Conditional test, List<Condition> operands) {
    for (Condition operand : operands) {
      condition(test, operand);
    }
  }

  private void quotes(WordPart.Arithmetic sum) {
    boolean inSubscript = false;
    for (WordPart part : sum.parts()) {
      if (part instanceof WordPart.Literal literal) {
        int opened = literal.text().lastIndexOf('[') - literal.text().lastIndexOf(']');
        inSubscript = opened == 0 ? inSubscript : opened > 0;
      } else if (part instanceof WordPart.DoubleQuoted && !inSubscript) {
        whenRun(part, new Feature("a double quote in $((...))", "4.0", "leave the quotes out"));
        return;
      }
    }
  }

  /** As in {01..12} and {0..100..5}. */
  private void ranges(List<Word> fields) {
    for (int i = 0; i < fields.size(); i++) {
      Word word = fields.get(i);
      String range =
          !word.parts().isEmpty() && word.parts().get(0) instanceof WordPart.Literal literal
              ? literal.text()
              : "";
      int dots = range.indexOf('{') < 0 ? -1 : range.indexOf("..");
      int open = range.lastIndexOf('{', dots);
      int close = open < 0 ? -1 : range.indexOf('}', dots);
      String inside = close < 0 ? "" : range.substring(open + 1, close);
      if (!isNumeric(inside)) {
        continue;
      }
      if (inside.indexOf("..") < inside.lastIndexOf("..")) {
        whenRun(word, new Feature("a range with a step", "4.0", "use seq"));
      } else if (inside.startsWith("0") && !inside.startsWith("0.")) {
        whenRun(word, new Feature("a range with leading zeros", "4.0", "use seq -w"));
      }
    }
  }

  private static boolean isNumeric(String range) {
    for (int i = 0; i < range.length(); i++) {
      if ("0123456789.-".indexOf(range.charAt(i)) < 0) {
        return false;
      }
    }
    return range.length() >= "0..1".length() && !range.contains("...");
  }

  /** A script that names such a variable in any other way may be testing for it, or setting it. */
  private void variable(WordPart.Parameter parameter) {
    String name = parameter.name();
    boolean time = name.equals("EPOCHSECONDS") || name.equals("EPOCHREALTIME");
    if (!(time || name.equals("BASHPID")) || !seenVariables.add(name)) {
      return;
    }
    for (String sign : List.of(":-", "-", "+", ":+", "=", ":=", " ]", "\" ]", "} ]", "}\" ]")) {
      if (text.contains(name + sign)) {
        return;
      }
    }
    whenRun(
        parameter, new Feature("$" + name, time ? "5.0" : "4.0", time ? "use date +%s" : "use $$"));
  }

  private void token(String token, int from, int to, String advice) {
    int at = from < to ? text.substring(from, Math.min(to, text.length())).indexOf(token) : -1;
    if (at >= 0) {
      whenRead(new Span(from + at, from + at + token.length()), new Feature(token, "4.0", advice));
    }
  }

  /** The old bash cannot parse it, whichever branch it stands in. */
  private void whenRead(Span span, Feature feature) {
    found.add(new Found(span, feature, facts.systemsThatStay()));
  }

  private void whenRun(Node where, Feature feature) {
    if (words++ < MOST_WORDS) {
      found.add(new Found(where.span(), feature, facts.systemsNear(where.start())));
    }
  }
}
