package dev.argwise.catalog;

/** What scripts usually do with a command, or mean by its name. The lists are in habits.txt. */
public enum Habit {
  /** A function of this name ends the script. */
  EXITS,
  /** A function of this name asks whether a program is installed. */
  LOOKS_UP,
  /** Its failure is an answer, so what follows it is no second try. */
  ANSWERS,
  /** It does none of the work that a failed command left undone. */
  IDLES,
  /** A function of this name only tells the user something. */
  REPORTS,
  /** It is run for its output, so who discards that wants to know whether it works. */
  PRINTS,
  /** It can do the job of any utility. */
  INTERPRETS,
  /** GNU's version is also installed as gNAME or gnuNAME. */
  HAS_GNU_NAME,
  /** Its operand - means the same after -- as before. */
  KEEPS_DASH,
  /** Outside BusyBox it passes over a --, which neither ends its options nor does any harm. */
  SKIPS_DELIMITER,
  /** It reads an operand such as +1 as one of its own, but not after --. */
  TAKES_PLUS_OPERAND,
  /** It takes options between its operands, and their order makes no difference. */
  MIXES_FREELY,
  /** It neither prints nor stores the pathnames that it is given, unless it is asked to. */
  HIDES_NAMES,
  /** An earlier release had facts about it that were wrong, and users may have suppressed those. */
  ONCE_MISJUDGED
}
