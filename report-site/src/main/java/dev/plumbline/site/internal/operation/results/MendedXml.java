package dev.plumbline.site.internal.operation.results;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Puts a space for what XML forbids and Node copies from a message into its report: a control
 * character, and the last sign of {@code ]]>} outside a CDATA section.
 */
final class MendedXml extends FilterInputStream {
  private static final String OPENING = "<![CDATA[";

  private int opened;
  private int brackets;

  /** The encoding must agree with ASCII. */
  MendedXml(InputStream in) {
    super(in);
  }

  @Override
  public int read() throws IOException {
    return mend(in.read());
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    for (int i = offset; i < offset + count; i++) {
      bytes[i] = (byte) mend(bytes[i]);
    }
    return count;
  }

  private int mend(int b) {
    boolean closes = b == '>' && brackets >= 2;
    boolean inSection = opened == OPENING.length();
    brackets = b == ']' ? brackets + 1 : 0;
    if (!inSection) {
      opened = b == OPENING.charAt(opened) ? opened + 1 : b == '<' ? 1 : 0;
    } else if (closes) {
      opened = 0;
    }
    boolean isControl = b >= 0 && b < ' ' && b != '\t' && b != '\n' && b != '\r';
    return isControl || (closes && !inSection) ? ' ' : b;
  }
}
