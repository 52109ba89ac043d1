package dev.plumbline.site.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;

/**
 * A number with the way to exactly the things that it counts, or the words between two numbers.
 *
 * @param href relative to the spec's folder and safe in any markup; empty for mere words
 * @param role CSS classes
 */
public record Linked(String text, String href, String role) {
  static Linked words(String text) {
    return new Linked(text, "", "");
  }

  /** Takes the name of each filter, followed by its value. */
  static String search(String... filters) {
    List<String> pairs = new ArrayList<>();
    for (int i = 0; i < filters.length; i += 2) {
      pairs.add(filters[i] + "=" + encode(filters[i + 1]));
    }
    return "search.html?" + String.join("&", pairs);
  }

  static Linked mark(Mark mark, String href) {
    return new Linked(mark.text(), href, "mark " + mark.kind());
  }

  // What a URL may hold as it is, but AsciiDoc would read as markup.
  private static String encode(String value) {
    return URLEncoder.encode(value, UTF_8)
        .replace("+", "%20")
        .replace("*", "%2A")
        .replace("_", "%5F")
        .replace("--", "%2D%2D")
        .replace("..", "%2E%2E");
  }
}
