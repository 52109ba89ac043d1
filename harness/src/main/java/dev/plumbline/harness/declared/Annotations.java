package dev.plumbline.harness.declared;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The annotations on a method or class, followed by those on the annotations. JUnit's lookup walks
 * these anew for each question, and we ask six for each of thousands of methods.
 */
final class Annotations {
  private static final ClassValue<List<Annotation>> META =
      new ClassValue<>() {
        @Override
        protected List<Annotation> computeValue(Class<?> type) {
          List<Annotation> found = new ArrayList<>();
          collect(type, found, new HashSet<>());
          return found;
        }
      };

  private final List<Annotation> all = new ArrayList<>();

  Annotations(AnnotatedElement element) {
    Annotation[] direct = element.getDeclaredAnnotations();
    Collections.addAll(all, direct);
    for (Annotation annotation : direct) {
      all.addAll(META.get(annotation.annotationType()));
    }
  }

  boolean has(Class<? extends Annotation> type) {
    return find(type) != null;
  }

  <A extends Annotation> @Nullable A find(Class<A> type) {
    for (Annotation annotation : all) {
      if (type.isInstance(annotation)) {
        return type.cast(annotation);
      }
    }
    return null;
  }

  private static void collect(Class<?> type, List<Annotation> found, Set<Class<?>> seen) {
    if (seen.add(type) && !type.getName().startsWith("java.")) {
      for (Annotation annotation : type.getDeclaredAnnotations()) {
        found.add(annotation);
        collect(annotation.annotationType(), found, seen);
      }
    }
  }
}
