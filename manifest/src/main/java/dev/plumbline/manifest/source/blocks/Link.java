package dev.plumbline.manifest.source.blocks;

import dev.plumbline.manifest.SectionNumber;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A link by which a document says what it holds: an entry of its contents, or a reference such as
 * "Section 3.1".
 *
 * @param target as written, such as {@code #size} or {@code keys.md#size}
 * @param entry whether it stands by itself, as in a table of contents
 */
public record Link(String text, String target, boolean entry, Place place) {
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?:(?i:section|appendix|annex|clause|chapter) |§ ?)((?:\\d{1,3}|[A-Z])(?:\\.\\d{1,9}){0,15})\\.?");
  private static final Pattern ELSEWHERE = Pattern.compile("\\w[\\w+.-]*+:|/");

  public static boolean isLocal(String target) {
    return !target.isEmpty() && !ELSEWHERE.matcher(target).lookingAt();
  }

  /** The number of the section that it names, if it names one. */
  public Optional<SectionNumber> number() {
    Matcher reference = REFERENCE.matcher(text);
    String number =
        reference.matches() ? reference.group(1) : entry ? HeadingNumbers.numberIn(text) : null;
    return Optional.ofNullable(number).flatMap(SectionNumber::tryParse);
  }

  /** Empty for a link within its own file. */
  public String file() {
    return decoded(target.replaceFirst("(?s)[?#].*", ""));
  }

  /** The other file that it leads to, if that exists. */
  public Optional<Path> path() {
    try {
      return Optional.of(Path.of(place.file()).resolveSibling(file())).filter(Files::isRegularFile);
    } catch (InvalidPathException noFileName) {
      return Optional.empty();
    }
  }

  public String anchor() {
    return target.contains("#") ? decoded(target.substring(target.indexOf('#') + 1)) : "";
  }

  public static String decoded(String url) {
    String escaped = url.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
    return URLDecoder.decode(escaped, StandardCharsets.UTF_8);
  }
}
