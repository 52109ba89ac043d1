package dev.plumbline.site.internal.view;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.source.Content;
import dev.plumbline.manifest.source.ImportedSpec;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The spec's own words, as far as they are at hand.
 *
 * @param lookup finds the words of a requirement by its fingerprint
 * @param source has the whole text
 */
public record SpecText(
    BiFunction<SectionNumber, String, Optional<String>> lookup, @Nullable ImportedSpec source) {
  /** Starts the last line of some words, which says where they stand. */
  public static final String PLACE = "\n— ";

  private static final int LONGEST_GIST = 160;

  /** Of several editions, only the one that the source fits best gets its whole text. */
  public SpecText forOneOf(Manifest one, List<Manifest> all) {
    boolean isBest =
        source == null
            || all.stream()
                .filter(other -> other.spec().id().equals(one.spec().id()))
                .filter(other -> !Objects.equals(other.spec().edition(), one.spec().edition()))
                .allMatch(other -> fit(other) <= fit(one));
    return isBest ? this : new SpecText(lookup, null);
  }

  private long fit(Manifest manifest) {
    return manifest.sections().stream()
        .flatMap(section -> section.requirements().stream().map(it -> fingerprint(section, it)))
        .mapToLong(found -> found.isPresent() ? 1 : -1)
        .sum();
  }

  /** Empty also if the source has another section under this number. */
  List<Content> content(Section section) {
    if (source == null) {
      return List.of();
    }
    boolean isSame =
        source
                .manifest()
                .section(section.number())
                .filter(its -> its.title().equalsIgnoreCase(section.title()))
                .isPresent()
            || section.requirements().stream().anyMatch(it -> fingerprint(section, it).isPresent());
    return isSame ? source.content(section.number()) : List.of();
  }

  /** The name by which {@link #content} knows a requirement, if the source still has it. */
  Optional<String> fingerprint(Section section, SpecRequirement requirement) {
    String stored = requirement.fingerprint();
    if (source == null || stored == null) {
      return Optional.empty();
    }
    Map<String, ?> passages = source.passages().getOrDefault(section.number(), Map.of());
    return passages.containsKey(stored)
        ? Optional.of(stored)
        : Optional.ofNullable(source.formerFingerprints().get(stored))
            .filter(passages::containsKey);
  }

  Optional<String> words(Section section, SpecRequirement requirement) {
    return Optional.ofNullable(requirement.fingerprint())
        .flatMap(fingerprint -> lookup.apply(section.number(), fingerprint))
        .or(() -> Optional.ofNullable(requirement.words()));
  }

  /** The start of its words, to name a requirement that has no summary. */
  Optional<String> gist(Section section, SpecRequirement requirement) {
    return words(section, requirement)
        .map(words -> withoutPlace(words).replace("`", "").replaceAll("\\s+", " ").strip())
        .filter(line -> !line.isEmpty())
        .map(
            line ->
                line.codePointCount(0, line.length()) <= LONGEST_GIST
                    ? line
                    : line.substring(0, line.offsetByCodePoints(0, LONGEST_GIST)) + "…");
  }

  static String withoutPlace(String words) {
    int place = words.lastIndexOf(PLACE);
    return place < 0 ? words : words.substring(0, place);
  }

  static String placeIn(String words) {
    int place = words.lastIndexOf(PLACE);
    return place < 0 ? "" : words.substring(place + PLACE.length());
  }

  /** A section's whole text, for searching it. */
  String plain(Section section) {
    return content(section).stream().flatMap(SpecText::texts).collect(Collectors.joining(" "));
  }

  private static Stream<String> texts(Content block) {
    if (block instanceof Content.Paragraph paragraph) {
      return Stream.of(joined(paragraph.spans()));
    } else if (block instanceof Content.Items list) {
      return list.items().stream().flatMap(List::stream).flatMap(SpecText::texts);
    } else if (block instanceof Content.Note note) {
      return note.blocks().stream().flatMap(SpecText::texts);
    } else if (block instanceof Content.Table table) {
      return table.rows().stream().flatMap(row -> row.cells().stream()).map(SpecText::joined);
    } else if (block instanceof Content.Code code) {
      return Stream.of(code.text());
    }
    return Stream.of(((Content.Subheading) block).title());
  }

  private static String joined(List<Content.Span> spans) {
    return spans.stream().map(Content.Span::text).collect(Collectors.joining());
  }
}
