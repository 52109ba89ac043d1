package dev.plumbline.harness.declared;

import dev.plumbline.harness.SpecSection;
import java.util.Arrays;
import java.util.List;

/** Finds annotations that have no effect where they stand, so that none is ignored in silence. */
public final class IdleAnnotations {
  private static final ClassValue<List<String>> WARNINGS =
      new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
          if (!JupiterRules.isTopLevel(type)) {
            return List.of();
          }
          return isOutOfReach(type)
              ? List.of(
                  type.getName()
                      + " runs as a plain test, since its class loader has a second copy of"
                      + " Plumbline. Put the class on the engine's class path as well.")
              : ClassReader.read(type, type.getName()).warnings();
        }
      };

  private IdleAnnotations() {}

  /** A sentence for each, in a top-level class and those nested in it. */
  public static List<String> in(Class<?> type) {
    return WARNINGS.get(type);
  }

  private static boolean isOutOfReach(Class<?> type) {
    return OwnCopy.seesAnotherPlumbline(type)
        && Arrays.stream(type.getAnnotations())
            .anyMatch(a -> a.annotationType().getName().equals(SpecSection.class.getName()));
  }
}
