package dev.argwise.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * One pattern of a .gitignore, without its leading ! and its closing slash, as gitignore(5) has it.
 */
final class IgnoreGlob {
  private static final String ANY_FOLDERS = "**";
  private static final Map<String, String> CLASSES =
      Map.ofEntries(
          Map.entry("alnum", "azAZ09"),
          Map.entry("alpha", "azAZ"),
          Map.entry("blank", "  \t\t"),
          Map.entry("cntrl", "\0\037\177\177"),
          Map.entry("digit", "09"),
          Map.entry("graph", "!~"),
          Map.entry("lower", "az"),
          Map.entry("print", " ~"),
          Map.entry("punct", "!/:@[`{~"),
          Map.entry("space", "\t\r  "),
          Map.entry("upper", "AZ"),
          Map.entry("xdigit", "09afAF"));

  private final List<String> components = new ArrayList<>();

  IgnoreGlob(String glob) {
    // A pattern without a slash holds at any depth.
    components.addAll(glob.indexOf('/') < 0 ? List.of(ANY_FOLDERS) : List.of());
    components.addAll(Arrays.asList(glob.substring(glob.startsWith("/") ? 1 : 0).split("/", -1)));
    if (components.get(components.size() - 1).equals(ANY_FOLDERS)) {
      components.add(components.size() - 1, "*");
    }
  }

  /**
   * @param path relative, with slashes
   */
  boolean matches(String path) {
    String[] names = path.split("/", -1);
    int next = 0;
    int afterStars = -1;
    int resume = 0;
    for (int at = 0; at < names.length; ) {
      if (next < components.size() && components.get(next).equals(ANY_FOLDERS)) {
        afterStars = ++next;
        resume = at;
      } else if (next < components.size() && matchesName(components.get(next), names[at])) {
        next++;
        at++;
      } else if (afterStars >= 0) {
        next = afterStars;
        at = ++resume;
      } else {
        return false;
      }
    }
    while (next < components.size() && components.get(next).equals(ANY_FOLDERS)) {
      next++;
    }
    return next == components.size();
  }

  private static boolean matchesName(String glob, String name) {
    int next = 0;
    int afterStar = -1;
    int resume = 0;
    for (int at = 0; at < name.length(); ) {
      if (glob.startsWith("*", next)) {
        afterStar = ++next;
        resume = at;
        continue;
      }
      int after = next < glob.length() ? afterMatch(glob, next, name.charAt(at)) : -1;
      if (after >= 0) {
        next = after;
        at++;
      } else if (afterStar >= 0) {
        next = afterStar;
        at = ++resume;
      } else {
        return false;
      }
    }
    while (glob.startsWith("*", next)) {
      next++;
    }
    return next == glob.length();
  }

  /** The index after the element at an index if it matches the character, and otherwise -1. */
  private static int afterMatch(String glob, int at, char c) {
    return switch (glob.charAt(at)) {
      case '?' -> at + 1;
      case '[' -> afterBrackets(glob, at + 1, c);
      case '\\' -> at + 1 < glob.length() && glob.charAt(at + 1) == c ? at + 2 : -1;
      default -> glob.charAt(at) == c ? at + 1 : -1;
    };
  }

  private static int afterBrackets(String glob, int start, char c) {
    boolean negated = glob.startsWith("!", start) || glob.startsWith("^", start);
    int first = start + (negated ? 1 : 0);
    boolean found = false;
    for (int at = first; at < glob.length(); at++) {
      int classEnd = glob.startsWith("[:", at) ? glob.indexOf(":]", at + 2) : -1;
      if (glob.charAt(at) == ']' && at > first) {
        return found != negated ? at + 1 : -1;
      } else if (classEnd >= 0) {
        String ranges = CLASSES.getOrDefault(glob.substring(at + 2, classEnd), "");
        for (int i = 0; i < ranges.length(); i += 2) {
          found |= ranges.charAt(i) <= c && c <= ranges.charAt(i + 1);
        }
        at = classEnd + 1;
      } else {
        at += glob.charAt(at) == '\\' && at + 1 < glob.length() ? 1 : 0;
        char low = glob.charAt(at);
        at +=
            at + 2 < glob.length() && glob.charAt(at + 1) == '-' && glob.charAt(at + 2) != ']'
                ? 2
                : 0;
        found |= c == low || (low <= c && c <= glob.charAt(at));
      }
    }
    return -1;
  }
}
