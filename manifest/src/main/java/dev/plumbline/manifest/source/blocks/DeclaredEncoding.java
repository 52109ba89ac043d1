package dev.plumbline.manifest.source.blocks;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Unlike other sources, a page or an XML file says which encoding it has. */
public final class DeclaredEncoding {
  private static final Pattern LEGACY_CHARSET =
      Pattern.compile(
          "(?i)<(?:meta[^<>]{0,200}charset|\\?xml[^<>]{0,200}encoding)=[\"']?(iso-8859-\\d++|windows-125\\d|shift_jis|euc-jp|gb2312|gbk|big5|koi8-r)");

  private DeclaredEncoding() {}

  public static String read(Path path) {
    try {
      return TextFiles.read(path);
    } catch (InputException notUnicode) {
      try (InputStream in = Files.newInputStream(path)) {
        byte[] bytes = in.readNBytes(TextFiles.MAX_BYTES + 1);
        String start =
            new String(bytes, 0, Math.min(bytes.length, 4_096), StandardCharsets.ISO_8859_1);
        Matcher declared = LEGACY_CHARSET.matcher(start);
        if (!declared.find() || !Charset.isSupported(declared.group(1))) {
          throw notUnicode;
        }
        // As in browsers, Latin-1 stands for its Windows superset.
        String name =
            declared.group(1).equalsIgnoreCase("iso-8859-1") ? "windows-1252" : declared.group(1);
        byte[] unicode = new String(bytes, Charset.forName(name)).getBytes(StandardCharsets.UTF_8);
        return TextFiles.decode(unicode, path.toString());
      } catch (IOException unreadable) {
        throw notUnicode;
      }
    }
  }
}
