package dev.plumbline.conformance.cli.manifest;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Turns any text into Java that is plain ASCII and means only that text. */
final class JavaText {
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^A-Za-z0-9]+");
  private static final int LONGEST_NAME = 80;

  private JavaText() {}

  static boolean isPackageName(String name) {
    return SourceVersion.isName(name);
  }

  static String packageFor(String specId) {
    String name = String.join("", words(specId)).toLowerCase(Locale.ROOT);
    return isPackageName(name) && !name.equals("java") ? name : "spec" + name;
  }

  static String typeName(String title) {
    StringBuilder name = new StringBuilder();
    for (String word : words(title)) {
      name.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
    }
    name.setLength(Math.min(name.length(), LONGEST_NAME));
    return SourceVersion.isIdentifier(name) ? name.toString() : "Section" + name;
  }

  /** Always two words or more, so never a key word or a method of Object. */
  static String methodName(String id) {
    String name = String.join("_", words(id)).toLowerCase(Locale.ROOT);
    return name.contains("_") && SourceVersion.isName(name) ? name : "requirement_" + name;
  }

  static String literal(String text) {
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

  private static List<String> words(String text) {
    String unaccented = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    return NOT_ALPHANUMERIC.splitAsStream(unaccented).filter(word -> !word.isEmpty()).toList();
  }
}
