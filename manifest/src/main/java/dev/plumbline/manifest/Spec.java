package dev.plumbline.manifest;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which specification a manifest describes, and where it is published.
 *
 * @param edition as the spec names it, such as {@code Second edition}
 * @param editionId the one of {@code editions} that this is, or empty if there are none
 * @param editions the ids of all editions that the suite has, oldest first. A run adds them.
 */
public record Spec(
    String id,
    String title,
    @Nullable String edition,
    @Nullable String url,
    String editionId,
    List<String> editions) {

  public Spec {
    editions = List.copyOf(editions);
  }

  /** A spec that is not known as one of several editions. */
  public Spec(String id, String title, @Nullable String edition, @Nullable String url) {
    this(id, title, edition, url, "", List.of());
  }

  /** The address of an anchor, or of the spec itself for none. Empty if the spec has no URL. */
  public Optional<String> link(@Nullable String anchor) {
    if (url == null || anchor == null) {
      return Optional.ofNullable(url);
    }
    int fragment = url.indexOf('#');
    return Optional.of((fragment < 0 ? url : url.substring(0, fragment)) + "#" + encode(anchor));
  }

  /** The URL names the folder of the pages, or one page in it. */
  Spec atPage(@Nullable String page) {
    if (url == null || page == null) {
      return this;
    }
    String folder =
        url.replaceFirst("[?#].*", "")
            .replaceFirst("(?i)/(?:[^/]*\\.(?:x?html?|mdx?|markdown|adoc))?$", "");
    return new Spec(id, title, edition, folder + "/" + encode(page));
  }

  // URLEncoder is made for forms: it writes a space as +, and escapes what a fragment may hold.
  private static String encode(String anchor) {
    return URLEncoder.encode(anchor, StandardCharsets.UTF_8)
        .replace("+", "%20")
        .replace("%28", "(")
        .replace("%29", ")")
        .replace("%2F", "/")
        .replace("%3A", ":")
        .replace("%25", "%");
  }
}
