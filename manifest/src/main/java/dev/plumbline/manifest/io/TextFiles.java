package dev.plumbline.manifest.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The one place where bytes become text: UTF-8 or UTF-16 in, no byte-order mark and LF out. */
public final class TextFiles {
  public static final int MAX_BYTES = 16 << 20;

  private TextFiles() {}

  public static String read(Path file) {
    return read(file, MAX_BYTES);
  }

  public static String read(Path file, int maxBytes) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name, "this is a folder", "Name a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, and is refused once too much of it has been read.
      requireAtMost(maxBytes, Files.isRegularFile(file) ? Files.size(file) : 0, name);
      return decode(in.readNBytes(maxBytes + 1), name, maxBytes);
    } catch (NoSuchFileException e) {
      throw new InputException(name, "there is no such file", "Check the path");
    } catch (IOException e) {
      throw InputException.cannot("read", name, e);
    }
  }

  public static String decode(byte[] bytes, String name) {
    return decode(bytes, name, MAX_BYTES);
  }

  /** The line, from 1, that holds the character at an index. */
  public static int lineAt(CharSequence text, int index) {
    int line = 1;
    for (int i = 0; i < index; i++) {
      if (text.charAt(i) == '\n') {
        line++;
      }
    }
    return line;
  }

  private static void requireAtMost(int maxBytes, long size, String name) {
    if (size > maxBytes) {
      throw new InputException(
          name,
          "the file is larger than the limit of " + (maxBytes >> 20) + " MiB",
          "Check that it is the right file, or split it");
    }
  }

  private static String decode(byte[] bytes, String name, int maxBytes) {
    requireAtMost(maxBytes, bytes.length, name);
    String text = decodeStrictly(bytes, name).replace("\r\n", "\n").replace('\r', '\n');
    int nul = text.indexOf('\0');
    if (nul >= 0) {
      throw new InputException(
          name,
          lineAt(text, nul),
          "a NUL character, which text never has",
          "Save it as UTF-8 text");
    }
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start);
  }

  private static String decodeStrictly(byte[] bytes, String name) {
    Charset charset = charsetOf(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean bad = charset.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError();
    out.flip();
    if (bad) {
      throw new InputException(
          name,
          lineAt(out, out.length()),
          "bytes that are not " + charset + ": the file is in another encoding, or is cut off",
          "Save it as UTF-8");
    }
    return out.toString();
  }

  // With no byte-order mark, UTF-16 shows in the zero half of an ASCII first character.
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
      return UTF_16BE;
    }
    if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
      return UTF_16LE;
    }
    return UTF_8;
  }
}
