package dev.argwise.workspace;

/**
 * Writes a JSON value on one line. Gson's writer would not do: it loads regular expressions and
 * formatters on every start, and leaves the lone surrogates of {@link Utf8} unescaped.
 */
public final class Json {
  private final StringBuilder out = new StringBuilder(256);
  private final StringBuilder closers = new StringBuilder();
  private boolean first = true;

  /** Opens an object, at the top or in an array. */
  public Json object() {
    separate();
    return open('{', '}');
  }

  public Json object(String name) {
    return name(name).open('{', '}');
  }

  public Json array(String name) {
    return name(name).open('[', ']');
  }

  /** Closes the object or array that was opened last. */
  public Json end() {
    out.append(closers.charAt(closers.length() - 1));
    closers.setLength(closers.length() - 1);
    first = false;
    return this;
  }

  public Json field(String name, String value) {
    name(name).quote(value);
    return this;
  }

  public Json field(String name, int value) {
    name(name).out.append(value);
    return this;
  }

  public Json field(String name, boolean value) {
    name(name).out.append(value);
    return this;
  }

  /** What has been written so far. */
  @Override
  public String toString() {
    return out.toString();
  }

  private Json open(char opener, char closer) {
    out.append(opener);
    closers.append(closer);
    first = true;
    return this;
  }

  private Json name(String name) {
    separate();
    out.append('"').append(name).append("\": ");
    return this;
  }

  private void separate() {
    if (!first) {
      out.append(", ");
    }
    first = false;
  }

  private void quote(String text) {
    out.append('"');
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= ' ' && c <= '~' && c != '"' && c != '\\') {
        continue;
      }
      int codePoint = text.codePointAt(i);
      int type = Character.getType(codePoint);
      if (codePoint > Character.MAX_VALUE) {
        i++;
      } else if (c <= 0x9F || type == Character.SURROGATE || type == Character.FORMAT) {
        out.append(text, copied, i).append('\\');
        int named = "\"\\\n\r\t".indexOf(c);
        if (named >= 0) {
          out.append("\"\\nrt".charAt(named));
        } else {
          out.append('u').append(Integer.toHexString(0x10000 | c), 1, 5);
        }
        copied = i + 1;
      }
    }
    out.append(text.substring(copied)).append('"');
  }
}
