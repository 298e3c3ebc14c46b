package dev.argwise.flow.value;

import java.util.Arrays;

/**
 * The sorts of string that tests tell apart, as bits, and what a test's verdict says of a value.
 */
public final class Narrowing {
  public static final int EMPTY = 1;
  public static final int ABSOLUTE = 1 << 1;
  public static final int PLAIN = 1 << 2;

  /** A word with a hyphen that the script has named, such as -v. */
  public static final int NAMED_DASH = 1 << 3;

  public static final int OTHER_DASH = 1 << 4;
  public static final int DASHED = NAMED_DASH | OTHER_DASH;
  public static final int UNDASHED = EMPTY | ABSOLUTE | PLAIN;
  public static final int NUMERIC = EMPTY | PLAIN;
  public static final int ALL = DASHED | UNDASHED;

  private Narrowing() {}

  /** The value, given that it is of one of these sorts. */
  public static Value apply(Value value, int sorts) {
    if (sorts == ALL || value.isNothing()) {
      return value;
    }
    Text[] texts = passing(value, sorts);
    if (sorts == EMPTY) {
      return value.editedInto(Value.EMPTY).withTexts(texts);
    }
    int allowed = kinds(sorts);
    FirstCharacter lead = value.lead;
    boolean stillOpen = (sorts & OTHER_DASH) != 0 && (sorts & (ABSOLUTE | PLAIN)) != 0;
    if (!stillOpen) {
      int seen = FirstCharacter.PLAIN | FirstCharacter.SLASH | FirstCharacter.TESTED_DASH;
      lead = lead.replace(FirstCharacter.OPAQUE, allowed & seen);
    } else if ((sorts & ABSOLUTE) == 0) {
      lead = lead.replace(FirstCharacter.OUTSIDE, FirstCharacter.NAME);
    }
    return value.with(lead.without(~(allowed | FirstCharacter.OPAQUE)), texts, 0, value.reach());
  }

  /** If no text passes, the branch is for a value that the analysis has not seen. */
  @SuppressWarnings("ReferenceEquality")
  private static Text[] passing(Value value, int sorts) {
    Texts kept = null;
    for (int i = 0; i < value.texts.length; i++) {
      Text text = value.texts[i];
      Text passed = text;
      if ((sortsOf(text) & sorts) == 0) {
        passed = null;
      } else if (sorts == EMPTY && !text.isKnown()) {
        passed = Texts.EMPTY[0].on(text.systems);
      } else if ((sorts & EMPTY) == 0 && text.isInherited()) {
        // A variable that is set on some systems only is taken to be unset on the others.
        passed = value.dependsOnSystem() ? null : Texts.OPAQUE[0].on(text.systems);
      }
      if (kept == null && passed != text) {
        kept = new Texts(Arrays.copyOf(value.texts, i));
      }
      if (kept != null && passed != null) {
        kept.add(passed);
      }
    }
    Text[] texts = kept == null ? value.texts : kept.all();
    return texts.length > 0 ? texts : sorts == EMPTY ? Texts.EMPTY : Texts.OPAQUE;
  }

  private static int sortsOf(Text text) {
    for (Text.Piece piece : text.pieces) {
      if (!(piece instanceof Text.Known known)) {
        return text.hasCharacters() ? ALL & ~EMPTY : ALL;
      } else if (!known.text().isEmpty()) {
        return switch (known.text().charAt(0)) {
          case '/' -> ABSOLUTE;
          case '-' -> known.text().length() == 1 ? DASHED | PLAIN : DASHED;
          case '*', '?', '[', '~' -> ALL & ~EMPTY;
          default -> PLAIN;
        };
      }
    }
    return EMPTY;
  }

  private static int kinds(int sorts) {
    int plain = FirstCharacter.PLAIN | FirstCharacter.PLUS | FirstCharacter.LONE_DASH;
    return ((sorts & EMPTY) == 0 ? 0 : FirstCharacter.EMPTY)
        | ((sorts & ABSOLUTE) == 0 ? 0 : FirstCharacter.SLASH)
        | ((sorts & PLAIN) == 0 ? 0 : plain)
        | ((sorts & DASHED) == 0 ? 0 : FirstCharacter.DASH | FirstCharacter.TESTED_DASH);
  }
}
