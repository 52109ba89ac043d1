package dev.plumbline.harness.declared.classfile;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The annotations that count for a class or method: its own, those that they repeat, and those on
 * their types. The nearest come first.
 */
public record Annotations(List<AnnotationInfo> all) implements Iterable<AnnotationInfo> {
  static final Annotations NONE = new Annotations(List.of());

  static Annotations of(List<AnnotationInfo> written, ClassPath classPath) {
    if (written.isEmpty()) {
      return NONE;
    }
    List<AnnotationInfo> all = new ArrayList<>();
    addUnwrapped(written, all);
    for (int i = 0, own = all.size(); i < own; i++) {
      all.addAll(classPath.metaAnnotations(all.get(i).type()));
    }
    return new Annotations(all);
  }

  /** Any annotation whose value is an array of annotations is taken for a container. */
  static void addUnwrapped(List<?> written, List<AnnotationInfo> all) {
    for (Object item : written) {
      if (item instanceof AnnotationInfo annotation) {
        all.add(annotation);
        if (annotation.values().get("value") instanceof List<?> repeated) {
          addUnwrapped(repeated, all);
        }
      }
    }
  }

  public boolean has(String type) {
    return find(type) != null;
  }

  public boolean has(Class<?> type) {
    return find(type.getName()) != null;
  }

  public @Nullable AnnotationInfo find(Class<?> type) {
    return find(type.getName());
  }

  public @Nullable AnnotationInfo find(String type) {
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).type().equals(type)) {
        return all.get(i);
      }
    }
    return null;
  }

  @Override
  public Iterator<AnnotationInfo> iterator() {
    return all.iterator();
  }
}
