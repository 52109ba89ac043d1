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
    @Nullable String fingerprint) {

  public Section {
    aliases = List.copyOf(aliases);
    requirements = List.copyOf(requirements);
  }

  /** A section with no fingerprint. */
  public Section(
      SectionNumber number,
      String title,
      @Nullable String anchor,
      List<String> aliases,
      boolean normative,
      @Nullable String planned,
      @Nullable String note,
      List<SpecRequirement> requirements) {
    this(number, title, anchor, aliases, normative, planned, note, requirements, null);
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
        number, title, anchor, aliases, normative, planned, note, others, fingerprint);
  }

  public Section withFingerprint(@Nullable String other) {
    return new Section(
        number, title, anchor, aliases, normative, planned, note, requirements, other);
  }
}
