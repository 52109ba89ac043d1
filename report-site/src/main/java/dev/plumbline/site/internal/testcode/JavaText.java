package dev.plumbline.site.internal.testcode;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Turns any text into Java that means only that text. Names and literals are plain ASCII. */
public final class JavaText {
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^A-Za-z0-9]+");
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\s\\h\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]+");
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\++(?=u)");
  private static final int LONGEST_NAME = 80;
  private static final int COMMENT_WIDTH = 95;

  private JavaText() {}

  public static boolean isPackageName(String name) {
    return SourceVersion.isName(name);
  }

  public static String packageFor(String specId) {
    String name = String.join("", words(specId)).toLowerCase(Locale.ROOT);
    return isPackageName(name) && !name.equals("java") ? name : "spec" + name;
  }

  public static String typeName(String title) {
    StringBuilder name = new StringBuilder();
    for (String word : words(title)) {
      name.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
    }
    name.setLength(Math.min(name.length(), LONGEST_NAME));
    return SourceVersion.isIdentifier(name) ? name.toString() : "Section" + name;
  }

  /** Always two words or more, so never a key word or a method of Object. */
  public static String methodName(String id) {
    String name = String.join("_", words(id)).toLowerCase(Locale.ROOT);
    return name.contains("_") && SourceVersion.isName(name) ? name : "requirement_" + name;
  }

  public static String literal(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c < ' ') {
        // Not a Unicode escape: javac would turn one for a line feed into a real line end.
        out.append("\\%03o".formatted((int) c));
      } else {
        out.append(c < 0x7F ? String.valueOf(c) : "\\u%04x".formatted((int) c));
      }
    }
    return out.append('"').toString();
  }

  /** Line comments for a member of a class, wrapped at 100 columns. */
  public static String comment(String text) {
    String plain =
        INVISIBLE.matcher(text).replaceAll(" ").replaceAll("[‘’]", "'").replaceAll("[“”]", "\"");
    // Javac reads Unicode escapes even in comments, but not after an even number of backslashes.
    String rest = UNICODE_ESCAPE.matcher(plain.strip()).replaceAll("$0$0");
    StringBuilder out = new StringBuilder();
    int start = 0;
    while (start < rest.length()) {
      int end = rest.length();
      if (end - start > COMMENT_WIDTH) {
        int space = rest.lastIndexOf(' ', start + COMMENT_WIDTH);
        int next = space > start ? space : rest.indexOf(' ', start);
        end = next < 0 ? end : next;
      }
      out.append("  // ").append(rest, start, end).append('\n');
      start = end + 1;
    }
    return out.toString();
  }

  private static List<String> words(String text) {
    String unaccented = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    return NOT_ALPHANUMERIC.splitAsStream(unaccented).filter(word -> !word.isEmpty()).toList();
  }
}
