package dev.plumbline.harness.engine.discovery;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.descriptor.MirrorDescriptor;
import dev.plumbline.harness.engine.descriptor.Tags;
import dev.plumbline.harness.engine.spec.ClassTests;
import dev.plumbline.harness.engine.spec.TestFinder;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** Mirrors what Jupiter has found in a section class, matching it with what is declared there. */
final class SectionClassResolver {
  private final TestFinder finder;
  private final Claims claims;
  private final Narrowing narrowing;
  private final List<UniqueId> named;
  private final Tags tags = new Tags();
  private final Set<UniqueId> taken = new HashSet<>();

  SectionClassResolver(
      TestFinder finder, Claims claims, Narrowing narrowing, List<UniqueId> named) {
    this.named = named;
    this.finder = finder;
    this.claims = claims;
    this.narrowing = narrowing;
  }

  /** The methods, and the containers of nothing else, that Jupiter's own engine must not run. */
  Set<UniqueId> taken() {
    return taken;
  }

  Optional<MirrorDescriptor> resolve(TestDescriptor topLevelClass) {
    ClassTests declared = finder.in(MirrorDescriptor.classOf(topLevelClass));
    return Optional.ofNullable(mirrorContainer(topLevelClass, List.of(), declared));
  }

  private @Nullable MirrorDescriptor mirrorContainer(
      TestDescriptor original, List<String> outerClasses, ClassTests declared) {
    List<String> classes = MirrorDescriptor.classNames(outerClasses, original);
    MirrorDescriptor mirror = new MirrorDescriptor(original);
    boolean allTaken = true;
    for (TestDescriptor child : original.getChildren()) {
      MirrorDescriptor found =
          child.getSource().orElse(null) instanceof MethodSource method
              ? mirrorMethod(child, declared.find(classes, method), declared)
              : mirrorContainer(child, classes, declared);
      if (found != null) {
        mirror.addChild(found);
      }
      allTaken &= taken.contains(child.getUniqueId());
    }
    if (allTaken) {
      taken.add(original.getUniqueId());
    }
    return mirror.getChildren().isEmpty() ? null : mirror;
  }

  private boolean isNamed(UniqueId method) {
    return named.stream().anyMatch(id -> id.hasPrefix(method) || method.hasPrefix(id));
  }

  /** Null for a test that stays with Jupiter's own engine, or is not selected. */
  private @Nullable MirrorDescriptor mirrorMethod(
      TestDescriptor original, @Nullable DeclaredTest written, ClassTests declared) {
    // A unique id of ours may name a cited test, as when a build runs one again.
    if (written == null || !(claims.takes(written, declared) || isNamed(original.getUniqueId()))) {
      return null;
    }
    taken.add(original.getUniqueId());
    DeclaredTest test = declared.here(written);
    return test == null || !narrowing.keeps(test)
        ? null
        : new MirrorDescriptor(original, tags.of(declared.spec(), test, original.getTags()), test);
  }
}
