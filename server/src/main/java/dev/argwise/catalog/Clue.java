package dev.argwise.catalog;

/**
 * What the answer to a test says about the system, as two sets of {@link Systems}.
 *
 * @param ifTrue those on which the test can succeed
 * @param ifFalse those on which it can fail
 */
public record Clue(int ifTrue, int ifFalse) {
  public static final Clue NONE = new Clue(Systems.ALL, Systems.ALL);
  public static final Clue ALWAYS = new Clue(Systems.ALL, 0);
  public static final Clue NEVER = new Clue(0, Systems.ALL);

  /** Whether any system may give either answer. */
  public boolean isNone() {
    return ifTrue == Systems.ALL && ifFalse == Systems.ALL;
  }

  public boolean tellsSystems() {
    return ifTrue != ifFalse;
  }

  public Clue not() {
    return new Clue(/* ifTrue= */ ifFalse, /* ifFalse= */ ifTrue);
  }

  public Clue or(Clue other) {
    return new Clue(ifTrue | other.ifTrue, ifFalse & other.ifFalse);
  }
}
