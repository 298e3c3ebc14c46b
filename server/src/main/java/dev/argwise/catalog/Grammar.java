package dev.argwise.catalog;

import dev.argwise.syntax.Items;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How a utility reads its arguments on one platform, or in one shell.
 *
 * @param options by name, with the hyphens
 * @param complete whether the options are all that there are, so that any other is refused
 * @param abbreviates whether a unique prefix of a long option is accepted
 * @param operands the synopsis when no variant applies
 * @param variants synopses that options select; the first that applies wins
 * @param plus whether a word that starts with + can be an option
 */
public record Grammar(
    Style style,
    Map<String, Option> options,
    boolean complete,
    boolean abbreviates,
    Order order,
    Delimiter delimiter,
    Digits digits,
    boolean plus,
    Dash dash,
    Operands operands,
    Items<Variant> variants) {

  /** Whether a command or shell code can be among the operands, or in a primary of find. */
  boolean runsCode() {
    List<Operands.Slot> slots = new ArrayList<>(operands.slots());
    for (Variant variant : variants) {
      slots.addAll(variant.operands().slots());
    }
    boolean runs = style == Style.FIND;
    for (Operands.Slot slot : slots) {
      runs |= slot.role() == Role.COMMAND || slot.role() == Role.CODE;
    }
    for (Option option : options.values()) {
      runs |= option.role() == Role.CODE;
    }
    return runs;
  }

  Grammar without(List<String> names) {
    Map<String, Option> left = new LinkedHashMap<>(options);
    left.keySet().removeAll(names);
    return new Grammar(
        style,
        Collections.unmodifiableMap(left),
        complete,
        abbreviates,
        order,
        delimiter,
        digits,
        plus,
        dash,
        operands,
        variants);
  }

  /** Which reader understands the utility. */
  public enum Style {
    /** The Utility Syntax Guidelines, with long options. */
    GETOPT,
    /** Like GETOPT, but each option is a whole word: no clusters. */
    WORDS,
    /**
     * Like GETOPT, but the first word may be a bundle of letters without a hyphen (tar, ar, ps).
     */
    BUNDLE,
    /** Options, pathnames, then an expression whose primaries are listed as options. */
    FIND,
    /** Like GETOPT, but -NAME and -NUMBER are signals. */
    KILL,
    /** Leading words that consist of known letters are options; any other word is text. */
    ECHO,
    /** No options: every word is an operand (test, expr, dd). */
    PLAIN
  }

  /** What happens to a word that looks like an option and follows an operand. */
  public enum Order {
    /** It is an option, though not with POSIXLY_CORRECT. */
    PERMUTES,
    /** It is an operand, though its author most likely meant an option. */
    STOPS,
    /** It is an option, and the utility is meant to be used so (make, git, curl). */
    MIXES,
    /**
     * It is an option, though it is meant for what the operand runs, unless -- comes first (npm
     * run).
     */
    KEEPS,
    /** It is an operand, and meant as one (printf, sh, env). */
    ENDS
  }

  /** What {@code --} does. */
  public enum Delimiter {
    ENDS_OPTIONS,
    /** It is an operand or an error. */
    UNSUPPORTED,
    /** It separates revisions from pathnames, as for git log. */
    SEPARATES_PATHS
  }

  /** What a word such as {@code -42} is, unless its digits are listed as options. */
  public enum Digits {
    /** An unknown option. */
    NONE,
    /** An option in good standing (grep -3, pr -2, git log -1). */
    OPTION,
    /** An obsolescent option (head -42). */
    OBSOLESCENT,
    /** A negative number (seq -1 1). */
    OPERAND
  }

  /** What the operand {@code -} means. */
  public enum Dash {
    /** Standard input or output. */
    STREAM,
    /** A file of that name, although the utility reads or writes streams (tee, rev). */
    FILE,
    /** The standard leaves it open. */
    UNSPECIFIED,
    /** A name like any other, which nobody takes for a stream (rm, mkdir). */
    NAME,
    /** Something of the utility's own (cd, env, su, trap). */
    SPECIAL
  }

  /** The synopsis when any of these options, by canonical name, is given. */
  public record Variant(Set<String> options, Operands operands) {}
}
