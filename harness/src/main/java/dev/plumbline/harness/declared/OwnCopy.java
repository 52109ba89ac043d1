package dev.plumbline.harness.declared;

import dev.plumbline.harness.SpecSection;

/**
 * A framework such as Quarkus loads a test class with a second copy of Plumbline, whose annotations
 * are strangers to the engine. Declarations are then read from the engine's own copy of the class.
 */
public final class OwnCopy {
  private OwnCopy() {}

  public static Class<?> of(Class<?> type) {
    ClassLoader ours = SpecSection.class.getClassLoader();
    return seesAnotherPlumbline(type) ? ClassPath.load(type.getName(), ours).orElse(type) : type;
  }

  static boolean seesAnotherPlumbline(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader != SpecSection.class.getClassLoader()
        && ClassPath.load(SpecSection.class.getName(), loader).orElse(SpecSection.class)
            != SpecSection.class;
  }
}
