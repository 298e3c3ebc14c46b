package dev.argwise.rules;

import dev.argwise.rules.portability.Portability;
import java.util.ArrayList;
import java.util.List;

/** The rules that judge a script's facts. */
public final class Rules {
  private Rules() {}

  public static List<Rule> all() {
    List<Rule> rules = new ArrayList<>();
    rules.add(new SyntaxError());
    rules.add(new HardcodedShebang());
    rules.add(new BrokenShebang());
    rules.add(new NonportableFilename());
    rules.add(new DashOperand());
    rules.add(new UnguardedGlob());
    rules.add(new UnguardedExpansion());
    rules.add(new OptionAfterOperand());
    rules.add(new UnsupportedDelimiter());
    rules.add(new AmbiguousDash());
    rules.add(new ObsolescentSyntax());
    Portability portability = new Portability();
    rules.add(new NonportableOption(portability));
    rules.add(new NonportableProgram(portability));
    rules.add(new NonportableBash());
    return rules;
  }
}
