package dev.argwise.flow.value;

import dev.argwise.catalog.Systems;
import java.util.Arrays;

/**
 * Collects the few texts of a value. Past the limit it first drops those that only combine pieces
 * that it has already, and then lets one opaque text stand for the rest.
 */
@SuppressWarnings("ReferenceEquality") // An array that nothing was added to is handed on.
final class Texts {
  static final Text[] NONE = {};
  static final Text[] EMPTY = {Text.of(Systems.ALL)};
  static final Text[] OPAQUE = {Text.of(Systems.ALL, Text.OPAQUE)};
  private static final int MOST = 16;

  private final Text[] start;
  private Text[] texts;
  private int size;

  /** Whether a combination was dropped, so that the texts are examples and not all there are. */
  boolean sampled;

  Texts(Text[] start) {
    this.start = start;
    this.texts = start;
    this.size = start.length;
  }

  Text[] all() {
    return size == texts.length ? texts : Arrays.copyOf(texts, size);
  }

  void add(Text text) {
    add(text, size >= MOST);
  }

  /**
   * @param onlyIfNew whether to drop the text unless it has a piece that no other has
   */
  void add(Text text, boolean onlyIfNew) {
    for (int i = 0; i < size; i++) {
      if (texts[i] == text || texts[i].hasSamePieces(text)) {
        set(i, texts[i].on(texts[i].systems | text.systems));
        return;
      }
    }
    if (size > MOST) {
      set(MOST, texts[MOST].on(texts[MOST].systems | text.systems));
    } else if (onlyIfNew && text.pieces.length > 1 && !hasNewPiece(text)) {
      sampled = true;
    } else if (size < MOST) {
      set(size++, text);
    } else {
      for (int i = 0; i < size; i++) {
        if (texts[i].spelling().equals(text.spelling())) {
          set(i, texts[i].on(texts[i].systems | text.systems));
          return;
        }
      }
      set(size++, OPAQUE[0].on(text.systems));
    }
  }

  /** Adds each head with each tail that the same system can have. */
  void addProduct(Text[] heads, Text[] tails) {
    boolean all = heads.length * tails.length <= 2 * MOST;
    sampled |= !all;
    for (int i = 0; i < heads.length; i++) {
      for (int j = 0; j < (all || i == 0 ? tails.length : Math.min(1, tails.length)); j++) {
        if ((heads[i].systems & tails[j].systems) != 0 || size == 0) {
          add(heads[i].followedBy(tails[j]));
        }
      }
    }
  }

  private boolean hasNewPiece(Text text) {
    for (int at = text.pieces.length - 1; at >= 0; at--) {
      boolean seen = text.pieces[at] instanceof Text.Opaque;
      for (int i = 0; i < size && !seen; i++) {
        seen = texts[i].has(text.pieces[at]);
      }
      if (!seen) {
        return true;
      }
    }
    return false;
  }

  private void set(int index, Text text) {
    if (index < texts.length && texts[index] == text) {
      return;
    }
    if (texts == start || index == texts.length) {
      Text[] larger = new Text[index < texts.length ? texts.length : index + 1 + index / 2];
      System.arraycopy(texts, 0, larger, 0, texts.length);
      texts = larger;
    }
    texts[index] = text;
  }
}
