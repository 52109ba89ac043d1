package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A manifest's header follows its source to a new edition, and otherwise stays as people set it.
 */
public final class Header {
  private static final Pattern RFC = Pattern.compile("(?i)rfc ?(\\d+)");

  private Header() {}

  /**
   * The id never changes, since gaps files and results name the spec by it.
   *
   * @param stated what the source said at the last import, or null if that was not recorded
   * @param fresh what it says now
   */
  public static Spec following(Spec own, @Nullable Spec stated, Spec fresh) {
    Spec last = stated == null ? assumed(own, fresh) : stated;
    return new Spec(
        own.id(),
        own.title().equals(last.title()) ? fresh.title() : own.title(),
        follow(own.edition(), last.edition(), fresh.edition()),
        url(own, last, fresh));
  }

  /** A line for each member that differs. */
  public static List<String> changes(Spec old, Spec now) {
    List<String> lines = new ArrayList<>();
    addChange("title", old.title(), now.title(), lines);
    addChange("edition", old.edition(), now.edition(), lines);
    addChange("url", old.url(), now.url(), lines);
    if (!lines.isEmpty()) {
      lines.add(0, "Header:");
    }
    return lines;
  }

  // With no record, only an RFC's number shows that the source is another document.
  private static Spec assumed(Spec own, Spec fresh) {
    Optional<String> number = rfcNumber(own);
    return number.isPresent() && rfcNumber(fresh).isPresent() && !number.equals(rfcNumber(fresh))
        ? own
        : fresh;
  }

  // A person may prefer another site's copy of an RFC.
  private static @Nullable String url(Spec own, Spec last, Spec fresh) {
    String from = rfcNumber(last).orElse(null);
    String to = rfcNumber(fresh).orElse(null);
    return own.url() != null && from != null && to != null && own.url().contains("rfc" + from)
        ? own.url().replace("rfc" + from, "rfc" + to)
        : follow(own.url(), last.url(), fresh.url());
  }

  private static @Nullable String follow(
      @Nullable String own, @Nullable String last, @Nullable String fresh) {
    return fresh == null || fresh.equals(last) || (last == null && own != null) ? own : fresh;
  }

  private static Optional<String> rfcNumber(Spec spec) {
    return Stream.of(spec.edition(), spec.id())
        .filter(Objects::nonNull)
        .map(RFC::matcher)
        .filter(Matcher::matches)
        .map(found -> found.group(1))
        .findFirst();
  }

  private static void addChange(
      String name, @Nullable String old, @Nullable String now, List<String> lines) {
    if (!Objects.equals(old, now)) {
      lines.add("  %-15s %s%s".formatted(name, old == null ? "" : old + " -> ", now));
    }
  }
}
