package dev.argwise.rules.programs;

import dev.argwise.flow.Call;
import dev.argwise.invocation.Argument;
import dev.argwise.program.Construct;
import dev.argwise.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The constructs that a script tries out on a sample before it relies on them. */
public final class Trials {
  private static final List<String> COMPARISONS =
      List.of("case `", "case $(", "[ \"$(", "[ \"`", "test \"$(", "test \"`");

  /** For each construct, the if that tries it. */
  private final Map<Construct, Span> tried = new HashMap<>();

  private boolean triedEcho;

  /** Notes a command's constructs if the command is such a trial, and returns whether it is. */
  public boolean note(Call call, List<Programs.Found> constructs) {
    if (!isTrial(call)) {
      return false;
    }
    triedEcho |= call.name().is("echo");
    for (Programs.Found found : constructs) {
      tried.put(found.construct(), call.conditionOf().orElse(call.command().span()));
    }
    return true;
  }

  /** Whether the script uses a construct only in a branch, and has tried it before. */
  public boolean cover(Call call, Construct construct) {
    Span trial = tried.get(construct);
    return trial != null
        && !call.name().is("echo")
        && (call.isInBranch() || trial.touches(call.command().start()));
  }

  /** Who has tried echo knows what it does with other words too. */
  public boolean coverEcho(Call call) {
    return triedEcho && call.name().is("echo") && call.isConditional();
  }

  /** As in case `echo -n x` in, or a condition that feeds sed a literal text. */
  private static boolean isTrial(Call call) {
    if (call.name().is("echo")) {
      for (String before : COMPARISONS) {
        if (call.source().text().startsWith(before, call.name().start() - before.length())) {
          return before.startsWith("case") || areLiterals(call.words());
        }
      }
      return false;
    }
    List<Argument> feeder = call.feeder();
    boolean sample =
        call.name().is("printf")
            || (!feeder.isEmpty()
                && (feeder.get(0).is("echo") || feeder.get(0).is("printf"))
                && areLiterals(feeder));
    return sample && areLiterals(call.words()) && call.conditionOf().isPresent();
  }

  private static boolean areLiterals(List<Argument> words) {
    for (Argument word : words) {
      if (!word.literal()) {
        return false;
      }
    }
    return true;
  }
}
