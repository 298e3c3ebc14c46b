package dev.argwise.rules.programs;

import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.flow.fallback.Commands;
import dev.argwise.flow.walk.Program;
import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Condition;
import dev.argwise.syntax.Node;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Visitor;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Finds what a script uses of the features that came after bash 3.2. */
public final class BashFeatures {
  /**
   * One use.
   *
   * @param since the release of bash that brought it
   * @param systems those that get to it
   */
  public record Found(Span span, String name, String since, String advice, int systems) {}

  private final Facts facts;
  private final List<Found> found = new ArrayList<>(0);

  /** Whether the script tries a feature out, which is a test of the version. */
  private boolean probes;

  private BashFeatures(Facts facts) {
    this.facts = facts;
  }

  public static List<Found> in(Facts facts) {
    BashFeatures features = new BashFeatures(facts);
    for (Call call : facts.calls()) {
      if (!call.isFunction() && !call.isNested()) {
        features.command(call);
      }
    }
    for (Program.Expanded expanded : facts.expansions()) {
      features.expansion(expanded);
    }
    if (facts.script().mayHaveNewSyntax()) {
      features.new Syntax().command(facts.script().body());
    }
    return features.probes ? List.of() : features.found;
  }

  private void command(Call call) {
    String name = call.name().text();
    switch (name) {
      case "mapfile", "readarray" ->
          add(call, call.name(), name, "4.0", "read the lines in a while loop");
      case "declare", "typeset", "local", "readonly", "wait", "read", "shopt" -> {
        for (Argument word : call.arguments()) {
          option(call, name, word);
        }
      }
      default -> {}
    }
    for (Redirect redirect : call.command().redirects()) {
      if (redirect.operator().equals("&>>")) {
        add(call, redirect, "&>>", "4.0", "write >>file 2>&1");
      } else if (redirect.descriptor().startsWith("{")) {
        add(call, redirect, "a descriptor in a variable", "4.1", "choose a number");
      }
    }
  }

  private void option(Call call, String builtin, Argument word) {
    String text = word.text();
    if (builtin.equals("shopt")
        && (text.equals("globstar") || text.equals("lastpipe") || text.equals("inherit_errexit"))
        && !isTried(text)) {
      add(
          call,
          word,
          "shopt " + text,
          text.equals("globstar") ? "4.0" : text.equals("lastpipe") ? "4.2" : "4.4",
          "do without it");
    }
    String letters =
        builtin.equals("wait")
            ? "n"
            : builtin.equals("read") ? "iN" : builtin.equals("shopt") ? "" : "Alugn";
    // The rest of a word after an option of read may be its argument.
    for (int i = 1;
        text.startsWith("-")
            && i < text.length()
            && (i == 1 || "adnptu".indexOf(text.charAt(i - 1)) < 0 || !builtin.equals("read"));
        i++) {
      char letter = text.charAt(i);
      if (letters.indexOf(letter) >= 0 && !word.quoted()) {
        add(
            call,
            word,
            builtin + " -" + letter,
            letter == 'n' ? "4.3" : letter == 'g' ? "4.2" : letter == 'N' ? "4.1" : "4.0",
            letter == 'A' ? "use a case or two indexed arrays" : "do without it");
        return;
      }
    }
  }

  private void expansion(Program.Expanded expanded) {
    WordPart.Parameter parameter = expanded.parameter();
    String operator = parameter.operator();
    List<Word> operands = parameter.operands();
    if (operator.startsWith("^") || operator.startsWith(",")) {
      add(expanded, "${name" + operator + "}", "4.0", "use tr");
    } else if (operator.equals("@") && isTransformation(parameter)) {
      add(expanded, "${name@operator}", "4.4", "use printf %q");
    } else if (operator.equals(":")
        && operands.size() == 2
        && operands.get(1).prefix().strip().startsWith("-")
        && !parameter.isList()) {
      add(expanded, "a negative length", "4.2", "use ${name%?}");
    } else if (parameter.subscript().isPresent()
        && parameter.selector().length() == 2
        && parameter.selector().startsWith("-")
        && Character.isDigit(parameter.selector().charAt(1))) {
      add(expanded, "a negative index", "4.2", "count from ${#name[@]}");
    }
  }

  private void add(Program.Expanded expanded, String name, String since, String advice) {
    found.add(
        new Found(expanded.parameter().span(), name, since, advice, facts.systemsAt(expanded)));
  }

  private void add(Call call, Node where, String name, String since, String advice) {
    boolean silent = call.hidesErrors() || Commands.hidesErrors(call.command().redirects());
    probes |= silent && call.conditionOf().isPresent();
    if (!call.copes() && !silent && !call.lookedUp(call.name().text())) {
      found.add(new Found(where.span(), name, since, advice, call.systems()));
    }
  }

  /** The old bash cannot parse these, whichever branch they stand in. */
  private final class Syntax extends Visitor {
    @Override
    public void command(Command command) {
      if (command instanceof Command.Pipeline pipeline) {
        for (int i = 1; i < pipeline.commands().size(); i++) {
          find(
              "|&",
              pipeline.commands().get(i - 1).end(),
              pipeline.commands().get(i).start(),
              "4.0",
              "write 2>&1 |");
        }
      } else if (command instanceof Command.Case choice) {
        for (Command.Arm arm : choice.arms()) {
          if (arm.fallsThrough()) {
            find(";&", arm.end() - 2, arm.end() + 2, "4.0", "repeat the commands");
          }
        }
      } else if (command instanceof Command.Background) {
        find(
            "coproc",
            command.start(),
            command.start() + "coproc".length(),
            "4.0",
            "use a named pipe");
      } else if (command instanceof Command.Conditional test) {
        Condition condition =
            test.condition() instanceof Condition.Not not ? not.operand() : test.condition();
        if (condition instanceof Condition.Unary unary && unary.operator().equals("-v")) {
          find("-v", test.start(), unary.operand().start(), "4.2", "test ${name+set}");
        }
      }
      super.command(command);
    }

    private void find(String token, int from, int to, String since, String advice) {
      String text = facts.source().text();
      int at = from < to ? text.substring(from, Math.min(to, text.length())).indexOf(token) : -1;
      if (at >= 0) {
        found.add(
            new Found(
                new Span(from + at, from + at + token.length()),
                token.equals("-v") ? "[[ -v ]]" : token,
                since,
                advice,
                facts.systemsThatStay()));
      }
    }
  }

  /** ${!prefix@} is old, and the parser gives the forms that it does not know this operator too. */
  private boolean isTransformation(WordPart.Parameter parameter) {
    String text = facts.source().text();
    return text.startsWith("@", parameter.end() - 3)
        && "QEPAaKkUuL".indexOf(text.charAt(parameter.end() - 2)) >= 0;
  }

  /** Whether the script asks shopt about an option. */
  private boolean isTried(String option) {
    String text = facts.source().text();
    return text.contains("shopt -p " + option)
        || text.contains("shopt -q " + option)
        || text.contains("grep -q " + option);
  }
}
