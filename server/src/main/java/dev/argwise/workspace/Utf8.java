package dev.argwise.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * UTF-8 that loses nothing: a byte that cannot be decoded becomes the lone surrogate U+DC00 plus
 * its value, and is encoded as that byte again.
 */
public final class Utf8 {
  private static final char ESCAPE = 0xDC00;

  private Utf8() {}

  public static String decode(byte[] bytes) {
    return decode(bytes, 0, bytes.length);
  }

  public static String decode(byte[] bytes, int offset, int length) {
    String replaced = new String(bytes, offset, length, UTF_8);
    if (replaced.indexOf('\uFFFD') < 0) {
      return replaced;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, offset, length);
    char[] out = new char[length];
    CharBuffer decoded = CharBuffer.wrap(out);
    while (decoder.decode(in, decoded, true).isError()) {
      decoded.put((char) (ESCAPE + (in.get() & 0xFF)));
    }
    return new String(out, 0, decoded.position());
  }

  public static byte[] encode(String text) {
    byte[] replaced = text.getBytes(UTF_8);
    if (text.equals(new String(replaced, UTF_8))) {
      return replaced;
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream(replaced.length);
    int copied = 0;
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      if (isUndecodedByte(codePoint)) {
        out.writeBytes(text.substring(copied, i).getBytes(UTF_8));
        out.write(codePoint - ESCAPE);
        copied = i + 1;
      }
      i += Character.charCount(codePoint);
    }
    out.writeBytes(text.substring(copied).getBytes(UTF_8));
    return out.toByteArray();
  }

  /** Whether the code point stands for a byte, which is then its low eight bits. */
  public static boolean isUndecodedByte(int codePoint) {
    return codePoint >= ESCAPE && codePoint <= ESCAPE + 0xFF;
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
