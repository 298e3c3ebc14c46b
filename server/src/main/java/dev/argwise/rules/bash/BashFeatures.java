package dev.argwise.rules.bash;

import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.flow.walk.Program;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Collects what a script uses of the features that came after bash 3.2. */
public final class BashFeatures {
  /**
   * One use.
   *
   * @param systems those that get to it
   */
  public record Found(Span span, Feature feature, int systems) {}

  private BashFeatures() {}

  public static List<Found> in(Facts facts) {
    List<Found> found = new ArrayList<>(0);
    NewBuiltins builtins = new NewBuiltins(facts, found);
    for (Call call : facts.calls()) {
      if (!call.isFunction() && !call.isNested()) {
        builtins.check(call);
      }
    }
    for (Program.Expanded expanded : facts.expansions()) {
      NewExpansions.check(facts, expanded, found);
    }
    new NewSyntax(facts, found).command(facts.script().body());
    EmptyLists.check(facts, found);
    return builtins.triesFeature() ? List.of() : found;
  }
}
