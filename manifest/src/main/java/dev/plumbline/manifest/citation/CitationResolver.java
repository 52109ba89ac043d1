package dev.plumbline.manifest.citation;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.io.Nearest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Resolves citations against one manifest. Any thread may call it. */
public final class CitationResolver {
  private static final double ALIKE = 0.5;
  private static final int LONGEST_QUOTE_SHOWN = 70;
  private static final int MOST_NAMED = 5;

  private static final Pattern KEY_WORD = Pattern.compile("\\b(?:MUST|SHALL|SHOULD|MAY)\\b");

  private final Manifest manifest;
  private final Map<String, Section> byNumber = new LinkedHashMap<>();
  private final Map<String, List<Section>> byAnchor = new LinkedHashMap<>();
  private final Map<String, List<Section>> byId = new HashMap<>();
  private final Map<Citation, Cited> known = new ConcurrentHashMap<>();

  public CitationResolver(Manifest manifest) {
    this.manifest = manifest;
    for (Section section : manifest.sections()) {
      byNumber.put(section.number().toString(), section);
      if (section.anchor() != null) {
        index(byAnchor, section.anchor(), section);
      }
      section.requirements().forEach(requirement -> index(byId, requirement.id(), section));
    }
    for (Section section : manifest.sections()) {
      section.aliases().forEach(alias -> byAnchor.putIfAbsent(alias, List.of(section)));
    }
  }

  /** All that one test cites. There must be at least one citation. */
  public Cited resolve(List<Citation> citations) {
    return citations.size() == 1
        ? resolve(citations.get(0))
        : Cited.join(citations.stream().map(this::resolve).toList());
  }

  /** A citation of a section with exactly one requirement cites that requirement. */
  public Cited resolve(Citation citation) {
    return known.computeIfAbsent(citation, this::lookUp);
  }

  /** The section with this number or {@code #anchor}, if there is exactly one. */
  public Optional<Section> section(String text) {
    List<Section> found = sections(text.strip(), false);
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private Cited lookUp(Citation citation) {
    String text = citation.text().strip();
    // An anchor may hold a slash, and an id may not.
    int slash = sections(text, citation.bareAnchors()).isEmpty() ? text.lastIndexOf('/') : -1;
    String name = slash < 0 ? text : text.substring(0, slash).strip();
    List<Section> named = sections(name, citation.bareAnchors());
    List<Section> holders = slash < 0 ? byId.getOrDefault(text, List.of()) : List.of();
    if (named.size() > 1) {
      return wrong(name, text, "which is the anchor of several sections. " + choice(named, ""));
    }
    if (named.isEmpty()) {
      return holders.size() == 1
          ? requirement(holders.get(0), text, citation)
          : holders.isEmpty()
              ? wrong(name, text, "which the manifest does not have. " + cure(name, text))
              : wrong(
                  name, text, "which is an id in several sections. " + choice(holders, "/" + text));
    }
    Section section = named.get(0);
    if (slash >= 0) {
      return requirement(section, text.substring(slash + 1).strip(), citation);
    }
    if (holders.isEmpty() || (holders.equals(named) && section.requirements().size() == 1)) {
      return whole(section, citation);
    }
    return wrong(
        name,
        text,
        "which is both a section and the id of a requirement. Write \"%s\" for the section, or \"%s\"."
            .formatted("§" + section.number(), holders.get(0).number() + "/" + text));
  }

  private List<Section> sections(String name, boolean bareAnchors) {
    if (name.startsWith("#")) {
      return byAnchor.getOrDefault(name.substring(1), List.of());
    }
    return SectionNumber.tryParse(name)
        .flatMap(manifest::section)
        .map(List::of)
        .orElse(bareAnchors ? byAnchor.getOrDefault(name, List.of()) : List.of());
  }

  private Cited requirement(Section section, String id, Citation citation) {
    Optional<SpecRequirement> found = section.requirement(id);
    if (found.isPresent()) {
      return quoted(section, List.of(found.get()), citation);
    }
    List<String> ids = section.requirements().stream().map(SpecRequirement::id).toList();
    List<Section> holders = byId.getOrDefault(id, List.of());
    String cure =
        holders.size() == 1
            ? "Did you mean \"" + holders.get(0).number() + "/" + id + "\"?"
            : Nearest.suggest(id, ids, "Cite one that the manifest lists.");
    return wrong(
        section.number().toString(),
        id,
        "which section " + section.number() + " does not have. " + cure);
  }

  private Cited whole(Section section, Citation citation) {
    return section.requirements().size() == 1 || !citation.quote().isBlank()
        ? quoted(section, section.requirements(), citation)
        : cited(section, List.of(), List.of());
  }

  /** A quote picks among several candidates. One that is stale still cites the only one. */
  private Cited quoted(Section section, List<SpecRequirement> candidates, Citation citation) {
    List<SpecRequirement> only = candidates.size() == 1 ? candidates : List.of();
    if (citation.quote().isBlank() || !canCheck(citation.quote(), candidates)) {
      return cited(section, only, List.of());
    }
    Quote quote = new Quote(citation.quote());
    List<SpecRequirement> matching =
        candidates.stream()
            .filter(one -> Quote.canBeHeldAgainst(one) && quote.matches(one))
            .toList();
    if (!matching.isEmpty()) {
      return cited(section, matching, List.of());
    }
    List<SpecRequirement> nearest =
        candidates.stream()
            .max(Comparator.comparingDouble(quote::likeness))
            .filter(best -> quote.likeness(best) >= ALIKE)
            .map(List::of)
            .orElse(only);
    String warning =
        "quotes words that %s does not have: \"%s\". %s"
            .formatted(
                citation.text().strip(),
                clip(citation.quote()),
                holderOf(quote)
                    .map(name -> "They stand in " + name + ". Cite that.")
                    .orElse("Check the test against the spec, and quote it again."));
    return cited(section, nearest, List.of(warning));
  }

  /**
   * A quote with a key word is that of a requirement, so a section without any does not have it.
   */
  private boolean canCheck(String quote, List<SpecRequirement> candidates) {
    Stream<SpecRequirement> known =
        candidates.isEmpty() && KEY_WORD.matcher(quote).find()
            ? manifest.sections().stream().flatMap(section -> section.requirements().stream())
            : candidates.stream();
    return known.anyMatch(Quote::canBeHeldAgainst);
  }

  private Optional<String> holderOf(Quote quote) {
    return manifest.sections().stream()
        .flatMap(
            section ->
                section.requirements().stream()
                    .filter(one -> Quote.canBeHeldAgainst(one) && quote.matches(one))
                    .map(one -> section.number() + "/" + one.id()))
        .findFirst();
  }

  private String cure(String name, String text) {
    List<Section> holders = byId.getOrDefault(text.substring(text.lastIndexOf('/') + 1), List.of());
    if (holders.size() == 1) {
      return "Did you mean \"" + holders.get(0).number() + text.substring(name.length()) + "\"?";
    }
    // A number that is one digit off names quite another section, so its title helps to judge it.
    Optional<Section> near = Nearest.to(name, byNumber.keySet()).map(byNumber::get);
    if (near.isPresent()) {
      return "Did you mean " + near.get().number() + " (" + near.get().title() + ")?";
    }
    List<String> names = new ArrayList<>(byId.keySet().stream().sorted().toList());
    byAnchor.keySet().forEach(anchor -> names.add("#" + anchor));
    return Nearest.suggest(name, names, "Cite a section or a requirement that it lists.");
  }

  private static String choice(List<Section> sections, String suffix) {
    return sections.stream()
        .limit(MOST_NAMED)
        .map(section -> "\"" + section.number() + suffix + "\"")
        .collect(Collectors.joining(" or ", "Write ", "."));
  }

  private static Cited cited(Section section, List<SpecRequirement> cited, List<String> warnings) {
    List<String> ids = cited.stream().map(SpecRequirement::id).toList();
    return new Cited(section.number().toString(), ids, List.of(), warnings);
  }

  private static Cited wrong(String section, String text, String why) {
    return new Cited(section, List.of(), List.of("cites \"" + text + "\", " + why), List.of());
  }

  private static String clip(String quote) {
    String line = quote.strip().replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= LONGEST_QUOTE_SHOWN
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE_SHOWN)) + "...";
  }

  private static void index(Map<String, List<Section>> index, String key, Section section) {
    index.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(section);
  }
}
