package dev.argwise.flow.value;

import dev.argwise.catalog.Clue;
import dev.argwise.catalog.SystemClues;
import dev.argwise.catalog.Systems;
import dev.argwise.catalog.Wildcards;
import dev.argwise.syntax.Declarations;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What comparing a value with a pattern says about the system. */
public final class SystemMatch {
  private static final List<String> FALSE = List.of("", "0", "no", "false");

  private final SystemClues clues;
  private final Value value;
  private final String variable;

  /**
   * @param variable the one that holds the value, whose name may be all that is known of it
   */
  public SystemMatch(SystemClues clues, Value value, String variable) {
    this.clues = clues;
    this.value = value;
    this.variable = variable;
  }

  /** What holds where the value matches any of some globs, or where it matches none. */
  public Reach where(List<String> globs, boolean matches) {
    Clue any = Clue.NEVER;
    boolean unnamed = false;
    boolean onlyBusyBox = !value.reach().probed().isEmpty();
    for (int i = 0; i < globs.size(); i++) {
      String glob = globs.get(i);
      onlyBusyBox = onlyBusyBox && clues.ofName(glob).ifTrue() == Systems.BUSYBOX;
      Clue clue = glob.equals("*") ? Clue.ALWAYS : clue(glob);
      boolean word = clue.isNone() && Declarations.nameLength(glob) == glob.length();
      unnamed |= word;
      any = word ? any : any.or(clue);
    }
    if (unnamed) {
      // A word among the names of systems, as in debian|ubuntu|ol, is a system of their kind.
      any = any.ifTrue() != 0 && any.tellsSystems() ? any : any.or(Clue.NONE);
    }
    if (onlyBusyBox) {
      // A probe that only asks for BusyBox does nothing to tell the other systems apart.
      return Reach.EVERYWHERE.on(matches ? Systems.BUSYBOX : Systems.ALL & ~Systems.BUSYBOX);
    }
    return value.reach().on(matches ? any.ifTrue() : any.ifFalse());
  }

  /** Globs that match about what a regular expression finds. */
  public static List<String> globsOf(String regex) {
    List<String> globs = new ArrayList<>();
    StringBuilder glob = new StringBuilder("*");
    String plain = regex.replace(".*", "*");
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (c == '|') {
        globs.add(glob.append('*').toString());
        glob.setLength(1);
      } else if ("^$()\\".indexOf(c) < 0) {
        glob.append(c == '.' ? '?' : c);
      }
    }
    globs.add(glob.append('*').toString());
    return globs;
  }

  private Clue clue(String glob) {
    if (glob.indexOf(Wildcards.UNKNOWN) >= 0) {
      return Clue.NONE;
    }
    boolean named = value.is(Value.NAMES_SYSTEM);
    if (!named && !value.dependsOnSystem()) {
      return byName(glob);
    }
    int ifTrue = 0;
    int ifFalse = 0;
    String simple = Wildcards.simplified(glob);
    for (Text text : value.texts) {
      Clue clue;
      if (text.isKnown() || (text.isInherited() && !named)) {
        String spelled = text.isKnown() ? text.spelling().toLowerCase(Locale.ROOT) : "";
        boolean fits =
            spelled.length() <= Wildcards.LONGEST_NAME && Wildcards.matches(simple, spelled);
        clue = fits ? Clue.ALWAYS : Clue.NEVER;
      } else {
        // Where the text is unknown, as after "*) os=$1", a system's name still speaks for itself.
        String rest = withoutPadding(glob, text);
        clue = named ? clues.ofName(rest) : clues.ofLikelyName(rest);
      }
      ifTrue |= text.systems & clue.ifTrue();
      ifFalse |= text.systems & clue.ifFalse();
    }
    if (isHeld(simple)) {
      // The script has a way to give its variable this name, and that is for the system so named.
      ifFalse &= clues.ofLikelyName(glob).ifFalse();
    }
    // The systems that have no text here have left the script, or the function, before.
    int elsewhere = Systems.ALL & ~value.systems();
    return ifTrue == ifFalse
        ? Clue.NONE
        : new Clue(ifTrue, ifFalse | (ifFalse == 0 ? 0 : elsewhere));
  }

  private boolean isHeld(String name) {
    for (Text text : value.texts) {
      if (text.isKnown() && text.spelling().equalsIgnoreCase(name)) {
        return true;
      }
    }
    return false;
  }

  private Clue byName(String glob) {
    if (variable.isEmpty() && !value.is(Value.MAY_NAME_SYSTEM)) {
      return Clue.NONE;
    }
    if (value.texts[0].isInherited()) {
      Clue flag = clues.ofPredicate(variable);
      if (flag.tellsSystems()) {
        return FALSE.contains(glob) ? flag.not() : flag;
      }
    }
    return glob.length() > 2 && (value.is(Value.MAY_NAME_SYSTEM) || clues.mayHoldName(variable))
        ? clues.ofLikelyName(withoutPadding(glob, value.texts[0]))
        : Clue.NONE;
  }

  /** Drops the literal start that both sides have, as in "x$os" = xDarwin. */
  private static String withoutPadding(String glob, Text text) {
    return text.pieces.length > 1
            && text.pieces[0] instanceof Text.Known padding
            && glob.startsWith(padding.text())
        ? glob.substring(padding.text().length())
        : glob;
  }
}
