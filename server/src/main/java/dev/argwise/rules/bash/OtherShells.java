package dev.argwise.rules.bash;

import dev.argwise.flow.Call;
import java.util.List;
import java.util.Locale;

/** Recognises the code that a script has for other shells than its own. */
public final class OtherShells {
  private static final List<String> VARIABLES = List.of("zsh_", "ksh_", "posh_");
  private static final List<String> NAMES = List.of("zsh", "fish", "compctl");

  private OtherShells() {}

  /** Whether a test around a command has found one of their variables, or has not found bash. */
  public static boolean run(Call call) {
    return isGuardedBy(call, VARIABLES);
  }

  /** Whether a test or a function around it names one, which may also be the user's login shell. */
  public static boolean mayRun(Call call) {
    return isGuardedBy(call, NAMES);
  }

  private static boolean isGuardedBy(Call call, List<String> signs) {
    for (String guard : call.guards()) {
      String test = guard.toLowerCase(Locale.ROOT);
      boolean negated = test.contains("!") || test.contains("-z ");
      // A pattern such as bash|zsh is for bash too.
      if (test.contains("bash")
          ? negated && test.contains("shell")
          : !negated && hasAny(test, signs)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasAny(String test, List<String> signs) {
    for (String sign : signs) {
      if (test.contains(sign)) {
        return true;
      }
    }
    return false;
  }
}
