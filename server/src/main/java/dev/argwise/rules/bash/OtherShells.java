package dev.argwise.rules.bash;

import dev.argwise.flow.Call;
import java.util.List;
import java.util.Locale;

/** Recognises the code that a script has for other shells than its own. */
public final class OtherShells {
  private static final List<String> SIGNS = List.of("zsh", "ksh_", "posh_", "fish", "compctl");

  private OtherShells() {}

  /** Whether a test or a function around a command names one, or a test has not found bash. */
  public static boolean run(Call call) {
    for (String guard : call.guards()) {
      String test = guard.toLowerCase(Locale.ROOT);
      boolean negated = test.contains("!") || test.contains("-z ");
      if (negated ? test.contains("shell") && test.contains("bash") : namesOne(test)) {
        return true;
      }
    }
    return false;
  }

  private static boolean namesOne(String test) {
    for (String sign : SIGNS) {
      // A pattern such as bash|zsh is for bash too.
      if (test.contains(sign) && !test.contains("bash")) {
        return true;
      }
    }
    return false;
  }
}
