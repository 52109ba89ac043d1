package dev.plumbline.manifest.io;

import java.io.IOException;
import java.io.Writer;

/**
 * Passes JSON text on, with each lone surrogate escaped, since in a UTF-8 file it would turn into a
 * question mark. Jackson escapes one char at a time, so it cannot tell one from half an emoji.
 */
final class LoneSurrogateEscaper extends Writer {
  private final Writer out;

  /** A high surrogate that waits for the next char, or 0. JSON never ends in one. */
  private char held;

  LoneSurrogateEscaper(Writer out) {
    this.out = out;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    int copied = offset;
    int end = offset + length;
    for (int i = offset; i < end; i++) {
      if (held != 0 || Character.isSurrogate(text[i])) {
        out.write(text, copied, i - copied);
        writeWithCare(text[i]);
        copied = i + 1;
      }
    }
    out.write(text, copied, end - copied);
  }

  private void writeWithCare(char c) throws IOException {
    char before = held;
    held = Character.isHighSurrogate(c) ? c : 0;
    if (Character.isSurrogatePair(before, c)) {
      out.append(before).append(c);
      return;
    }
    if (before != 0) {
      out.write(JsonOutput.escape(before));
    }
    if (held == 0) {
      out.write(Character.isLowSurrogate(c) ? JsonOutput.escape(c) : String.valueOf(c));
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
