package dev.plumbline.harness.declared;

import dev.plumbline.harness.SpecSection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A framework such as Quarkus loads a test class with a second copy of Plumbline, whose annotations
 * are strangers to the engine. Declarations are then read from the engine's own copy of the class.
 */
public final class OwnCopy {
  private OwnCopy() {}

  public static Class<?> of(Class<?> type) {
    ClassLoader ours = SpecSection.class.getClassLoader();
    return seesAnotherPlumbline(type) ? load(type.getName(), ours).orElse(type) : type;
  }

  public static boolean seesAnotherPlumbline(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader != SpecSection.class.getClassLoader()
        && load(SpecSection.class.getName(), loader).orElse(SpecSection.class) != SpecSection.class;
  }

  /** Empty if it does not load. No code of the class is run. */
  public static Optional<Class<?>> load(String name, @Nullable ClassLoader loader) {
    try {
      return Optional.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }
}
