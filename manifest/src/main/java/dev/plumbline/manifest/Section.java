package dev.plumbline.manifest;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A numbered section, as the manifest lists it. Subsections inherit {@code normative: false} and
 * {@code planned}, so ask {@link Manifest} about those.
 *
 * @param aliases other anchors that lead here, such as that of an earlier title
 * @param planned why the section has no tests yet
 * @param fingerprint hashes of what the section holds besides its requirements, or null if no
 *     import took them
 * @param page the file that its anchors are in, if the spec is published as several
 */
public record Section(
    SectionNumber number,
    String title,
    @Nullable String anchor,
    List<String> aliases,
    boolean normative,
    @Nullable String planned,
    @Nullable String note,
    List<SpecRequirement> requirements,
    @Nullable String fingerprint,
    @Nullable String page) {

  public Section {
    aliases = List.copyOf(aliases);
    requirements = List.copyOf(requirements);
  }

  /** A section with no fingerprint, in a spec of one page. */
  public Section(
      SectionNumber number,
      String title,
      @Nullable String anchor,
      List<String> aliases,
      boolean normative,
      @Nullable String planned,
      @Nullable String note,
      List<SpecRequirement> requirements) {
    this(number, title, anchor, aliases, normative, planned, note, requirements, null, null);
  }

  public Optional<SpecRequirement> requirement(String id) {
    for (SpecRequirement requirement : requirements) {
      if (requirement.id().equals(id)) {
        return Optional.of(requirement);
      }
    }
    return Optional.empty();
  }

  public Section withRequirements(List<SpecRequirement> others) {
    return new Section(
        number, title, anchor, aliases, normative, planned, note, others, fingerprint, page);
  }

  /** The section with what an import knows of its text. */
  public Section withText(@Nullable String otherFingerprint, @Nullable String otherPage) {
    return new Section(
        number,
        title,
        anchor,
        aliases,
        normative,
        planned,
        note,
        requirements,
        otherFingerprint,
        otherPage);
  }
}
