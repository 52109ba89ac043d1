package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import java.util.Objects;

/**
 * Whether a section is as an import would leave it. The order of requirements does not count, nor
 * does what the first release did not record yet: its sections have no fingerprint.
 */
final class Sameness {
  private Sameness() {}

  static boolean holds(Section old, Section now) {
    boolean former = old.fingerprint() == null;
    return old.number().equals(now.number())
        && old.title().equals(now.title())
        && Objects.equals(old.anchor(), now.anchor())
        && (former
            || (old.aliases().equals(now.aliases())
                && Objects.equals(old.page(), now.page())
                && Objects.equals(old.fingerprint(), now.fingerprint())))
        && old.requirements().size() == now.requirements().size()
        && old.requirements().stream()
            .allMatch(
                one ->
                    now.requirement(one.id())
                        .filter(other -> holds(one, other, former))
                        .isPresent());
  }

  private static boolean holds(SpecRequirement old, SpecRequirement now, boolean former) {
    return Objects.equals(old.fingerprint(), now.fingerprint())
        && (former || (old.kind() == now.kind() && Objects.equals(old.anchor(), now.anchor())));
  }
}
