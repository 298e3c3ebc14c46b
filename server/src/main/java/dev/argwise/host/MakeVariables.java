package dev.argwise.host;

import dev.argwise.syntax.Dialect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The variables of a Makefile, of which those that get one plain value are known. */
final class MakeVariables {
  private static final int DEEPEST = 6;
  private static final int LONGEST = 300;
  private static final Map<String, String> BUILT_IN =
      Map.of("RM", "rm -f", "MAKE", "make", "AR", "ar");

  /** Every value that each variable is given; one that is not all of it has a $ of its own. */
  private final Map<String, List<String>> values = new HashMap<>();

  private final Map<String, Optional<String>> expanded = new HashMap<>();
  private boolean includes;

  MakeVariables(List<MakeLine> lines) {
    int conditions = 0;
    for (MakeLine line : lines) {
      String content = line.content();
      String word = MakeLine.firstWord(content);
      includes |= line.kind() != MakeLine.Kind.RECIPE && word.equals("include");
      conditions +=
          line.kind() != MakeLine.Kind.CONDITIONAL
              ? 0
              : word.startsWith("if") ? 1 : word.equals("endif") ? -1 : 0;
      int equals = line.kind() == MakeLine.Kind.ASSIGNMENT ? MakeLine.find(content, 0, "=") : -1;
      if (equals > 0) {
        int end = equals;
        while (end > 0 && "?:+! \t".indexOf(content.charAt(end - 1)) >= 0) {
          end--;
        }
        int start = end;
        while (start > 0 && content.charAt(start - 1) > ' ' && content.charAt(start - 1) != ':') {
          start--;
        }
        String name = content.substring(start, end);
        String value = content.substring(equals + 1).strip();
        boolean partial =
            "+!".indexOf(content.charAt(equals - 1)) >= 0
                || MakeLine.find(content.substring(0, start), 0, ":") >= 0;
        values.putIfAbsent(name, new ArrayList<>());
        Objects.requireNonNull(values.get(name)).add(value);
        if ((partial || conditions > 0) && !name.equals("SHELL")) {
          Objects.requireNonNull(values.get(name)).add("$");
        }
      }
    }
  }

  /** The shell of the recipes; nothing if it is another program. */
  Optional<Dialect> shell(boolean included) {
    List<String> shells = values.getOrDefault("SHELL", List.of());
    if (shells.isEmpty()) {
      // Another file may choose the shell, and bash accepts the most.
      return Optional.of(includes || included ? Dialect.BASH : Dialect.SH);
    }
    for (String shell : shells) {
      if (shell.contains("bash") || shell.contains("$") || shell.contains("@")) {
        return Optional.of(Dialect.BASH);
      }
    }
    for (String shell : shells) {
      if (Host.dialectOf(shell).isPresent()) {
        return Host.dialectOf(shell);
      }
    }
    return Optional.empty();
  }

  /** All that is assigned to the variable of a reference. */
  List<String> valuesOf(String reference) {
    return values.getOrDefault(nameOf(reference), List.of());
  }

  /** The text of a reference such as $(RM), if it is known. */
  Optional<String> expand(String reference) {
    return expand(nameOf(reference), 0);
  }

  private Optional<String> expand(String name, int depth) {
    Optional<String> known = expanded.get(name);
    if (known == null) {
      List<String> all = values.getOrDefault(name, List.of());
      String value = all.isEmpty() ? BUILT_IN.get(name) : all.size() == 1 ? all.get(0) : null;
      // An empty value is there to be replaced from the command line.
      known =
          value == null || value.isEmpty() || depth > DEEPEST
              ? Optional.empty()
              : expandAll(value, depth);
      expanded.put(name, known);
    }
    return known;
  }

  private Optional<String> expandAll(String value, int depth) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < value.length(); ) {
      int end = value.charAt(at) == '$' ? endOfReference(value, at) : at + 1;
      if (end < 0
          || text.length() > LONGEST
          || value.charAt(at) == '\n'
          || value.charAt(at) == '#'
          || Template.endOfName(value, at) > 0) {
        return Optional.empty();
      }
      Optional<String> part =
          end == at + 1 || value.charAt(at + 1) == '$'
              ? Optional.of(value.substring(at, at + 1))
              : expand(nameOf(value.substring(at, end)), depth + 1);
      if (part.isEmpty()) {
        return part;
      }
      text.append(part.get());
      at = end;
    }
    return text.charAt(0) == '@' ? Optional.empty() : Optional.of(text.toString());
  }

  /**
   * Whether a reference at the start of a recipe only decides what make prints.
   *
   * @param attached whether the name of a command follows it directly
   */
  boolean isPrefix(String reference, boolean attached) {
    String name = nameOf(reference);
    boolean silences = false;
    for (String value : valuesOf(reference)) {
      silences |=
          value.equals("@")
              || value.endsWith(",@)")
              || (value.startsWith("@") && (value.endsWith(";") || value.endsWith("&&")));
    }
    return silences
        || name.startsWith("AM_V_")
        || name.startsWith("QUIET")
        || (attached && name.length() <= 2 && !isPathname(reference));
  }

  /** The automatic variables, such as $@, name targets and prerequisites. */
  static boolean isPathname(String reference) {
    String name = nameOf(reference);
    return !name.isEmpty() && name.length() <= 2 && "@<^?*+".indexOf(name.charAt(0)) >= 0;
  }

  static boolean mayBeCode(String reference) {
    return switch (MakeLine.firstWord(nameOf(reference))) {
      case "call", "if", "foreach", "eval", "and", "or", "error", "info", "warning" -> true;
      default -> false;
    };
  }

  static String nameOf(String reference) {
    return reference.length() <= 2
        ? reference.substring(Math.min(1, reference.length()))
        : reference.substring(2, reference.length() - 1);
  }

  /** The offset after the reference that a $ starts, or -1 if it has no end. */
  static int endOfReference(String text, int dollar) {
    char open = dollar + 1 < text.length() ? text.charAt(dollar + 1) : 0;
    if (open != '(' && open != '{') {
      return open == 0 ? -1 : dollar + 2;
    }
    char close = open == '(' ? ')' : '}';
    for (int at = dollar + 1, depth = 0; at < text.length(); at++) {
      depth += text.charAt(at) == open ? 1 : text.charAt(at) == close ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }
}
