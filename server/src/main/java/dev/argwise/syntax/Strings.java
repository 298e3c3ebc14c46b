package dev.argwise.syntax;

import org.jspecify.annotations.Nullable;

/**
 * Cuts strings out of a text, and gives the same object for most short ones that recur. A script
 * repeats few words, so its tree is smaller, and each name is hashed about once.
 */
final class Strings {
  private static final int LONGEST = 32;
  private static final int MOST = 4096;

  private final String text;
  private final char[] chars;
  private final @Nullable String[] strings;

  /** Where each of the strings stands in the text. */
  private final int[] starts;

  Strings(String text, char[] chars) {
    int size = Math.min(MOST, Integer.highestOneBit(chars.length / 8 + 1));
    this.text = text;
    this.chars = chars;
    this.strings = new String[size];
    this.starts = new int[size];
  }

  String of(int from, int to) {
    int length = to - from;
    if (length == 0 || length > LONGEST) {
      return length == 0 ? "" : text.substring(from, to);
    }
    int hash = ((length * 31 + chars[from]) * 31 + chars[from + length / 2]) * 31 + chars[to - 1];
    int slot = ((hash * 0x9E3779B1) >>> 16) & (strings.length - 1);
    String known = strings[slot];
    if (known != null && known.length() == length) {
      int same = 0;
      for (int start = starts[slot]; same < length && chars[start + same] == chars[from + same]; ) {
        same++;
      }
      if (same == length) {
        return known;
      }
    }
    starts[slot] = from;
    String fresh = text.substring(from, to);
    strings[slot] = fresh;
    return fresh;
  }
}
