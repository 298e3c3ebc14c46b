package dev.argwise.catalog.portability;

import dev.argwise.catalog.Platform;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A fact about one way of calling a utility. One without effects only gives advice, for when the
 * option lists show that a platform lacks the option or the utility.
 *
 * @param clauses what a command must be like; the first finds the word that the quirk is about
 * @param alike whether the form works everywhere, although the option lists suggest otherwise
 * @param example a command that has the quirk, for the tests
 */
public record Quirk(
    List<Clause> clauses,
    Map<Platform, Effect> effects,
    boolean alike,
    Optional<String> advice,
    Optional<Remedy> remedy,
    Optional<String> example) {

  /** What happens on a platform; the phrase completes "macOS sed ...". */
  public record Effect(Kind kind, String phrase) {
    /** How the platform departs from the others. */
    public enum Kind {
      /** The command fails. */
      REFUSES,
      /** It does what the author cannot have meant. */
      MISREADS,
      /**
       * The option has another meaning, which matters only beside a platform with the usual one.
       */
      DIFFERS
    }
  }

  /** A change that makes the command portable. */
  public record Remedy(Change change, String text, boolean safe) {
    /** What is done with the text. */
    public enum Change {
      /** It replaces the option. */
      OPTION,
      /** It is attached to the word, in place of an empty word that follows. */
      SUFFIX,
      /** The next word is attached to the option. */
      JOIN,
      FIRST_OPERAND,
      LAST_OPERAND,
      /** The operand becomes a redirection of standard input. */
      STDIN
    }
  }
}
