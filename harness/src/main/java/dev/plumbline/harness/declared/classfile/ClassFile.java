package dev.plumbline.harness.declared.classfile;

import java.lang.annotation.Inherited;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class file. A class path has one instance for each name. */
public final class ClassFile {
  private static final int ANNOTATION = 0x2000;

  private final ClassPath classPath;
  private final String name;

  // The reader fills these in.
  int modifiers;
  long checksum;
  String superName = "";
  final List<String> interfaces = new ArrayList<>(0);
  final List<AnnotationInfo> written = new ArrayList<>(0);
  final List<MethodInfo> methods = new ArrayList<>();
  final List<String> members = new ArrayList<>(0);
  @Nullable String sourceName;
  @Nullable String simpleName;
  @Nullable String outerName;
  boolean isLocal;

  private volatile @Nullable Annotations annotations;
  private volatile @Nullable List<ClassFile> hierarchy;
  private volatile @Nullable String sourceFile;

  ClassFile(ClassPath classPath, String name) {
    this.classPath = classPath;
    this.name = name;
  }

  public ClassPath classPath() {
    return classPath;
  }

  /** Of all its bytes. */
  public long checksum() {
    return checksum;
  }

  /** The binary name. */
  public String name() {
    return name;
  }

  public String packageName() {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  public String simpleName() {
    return simpleName != null ? simpleName : name.substring(name.lastIndexOf('.') + 1);
  }

  /** The path below the source root, with forward slashes. */
  public String sourceFile() {
    String known = sourceFile;
    if (known == null) {
      int start = name.lastIndexOf('.') + 1;
      String file =
          sourceName != null
              ? sourceName
              : name.substring(start).replaceFirst("\\$.*", "") + ".java";
      known = name.substring(0, start).replace('.', '/') + file;
      sourceFile = known;
    }
    return known;
  }

  /** Whether it has any of these bits of {@link Modifier}. */
  public boolean is(int anyModifier) {
    return (modifiers & anyModifier) != 0;
  }

  public boolean isAnnotation() {
    return is(ANNOTATION);
  }

  /** Whether it is declared in another class, static or not. */
  public boolean isMember() {
    return outerName != null;
  }

  /** Whether a launcher can select it by itself: it is concrete, and needs no outer instance. */
  public boolean standsAlone() {
    return !is(Modifier.ABSTRACT | Modifier.PRIVATE)
        && !isLocal
        && (outerName == null || is(Modifier.STATIC));
  }

  /** Empty also for a superclass that is the JDK's, or is not on the class path. */
  public Optional<ClassFile> superclass() {
    return classPath.find(superName);
  }

  /** Its superclass, followed by its interfaces, as far as they are found. */
  public List<ClassFile> supertypes() {
    List<ClassFile> found = new ArrayList<>(0);
    superclass().ifPresent(found::add);
    interfaces.forEach(type -> classPath.find(type).ifPresent(found::add));
    return found;
  }

  /** Itself, its superclasses, and then their interfaces. */
  public List<ClassFile> hierarchy() {
    List<ClassFile> known = hierarchy;
    if (known == null) {
      Set<ClassFile> seen = new LinkedHashSet<>();
      ClassFile type = this;
      while (type != null && seen.add(type)) {
        type = type.superclass().orElse(null);
      }
      known = new ArrayList<>(seen);
      for (int i = 0; i < known.size(); i++) {
        for (ClassFile supertype : known.get(i).supertypes()) {
          if (seen.add(supertype)) {
            known.add(supertype);
          }
        }
      }
      hierarchy = known;
    }
    return known;
  }

  /** Whether the annotation is written on this very class. */
  public boolean declares(Class<?> annotation) {
    return new Annotations(written).has(annotation);
  }

  /** Without any that it inherits. */
  public Annotations ownAnnotations() {
    return Annotations.of(written, classPath);
  }

  /** As JUnit finds them: also those of its interfaces, and the inherited ones of superclasses. */
  public Annotations annotations() {
    Annotations known = annotations;
    if (known == null) {
      List<AnnotationInfo> all = new ArrayList<>(ownAnnotations().all());
      for (ClassFile type : hierarchy().subList(1, hierarchy().size())) {
        for (AnnotationInfo above : type.ownAnnotations()) {
          if (type.is(Modifier.INTERFACE) || isInherited(above)) {
            all.add(above);
          }
        }
      }
      known = new Annotations(all);
      annotations = known;
    }
    return known;
  }

  /** Its own, as the class file has them. */
  public List<MethodInfo> declaredMethods() {
    return methods;
  }

  /** Those that have a body and are written in source, with those that it inherits. */
  public List<MethodInfo> methods() {
    boolean inherits = hierarchy().size() > 1;
    List<MethodInfo> found = new ArrayList<>();
    Set<String> overridden = new HashSet<>();
    for (ClassFile type : hierarchy()) {
      for (MethodInfo method : type.methods) {
        boolean isVisible =
            !inherits
                || (method.isSynthetic() && !type.bridgesToOwn(method))
                || overridden.add(method.signature());
        if (isVisible
            && !method.isSynthetic()
            && !method.is(Modifier.ABSTRACT)
            && !method.name().startsWith("<")) {
          found.add(method);
        }
      }
    }
    return found;
  }

  /** The classes that are declared in it, or in a type that it extends. */
  public List<ClassFile> memberClasses() {
    List<ClassFile> found = new ArrayList<>(0);
    for (ClassFile type : hierarchy()) {
      type.members.forEach(member -> classPath.find(member).ifPresent(found::add));
    }
    return found;
  }

  private boolean isInherited(AnnotationInfo annotation) {
    return classPath.find(annotation.type()).filter(t -> t.declares(Inherited.class)).isPresent();
  }

  /** A compiler also makes bridges to inherited methods, and those override nothing. */
  private boolean bridgesToOwn(MethodInfo bridge) {
    return methods.stream()
        .anyMatch(
            other ->
                !other.isSynthetic()
                    && other.name().equals(bridge.name())
                    && other.parameterTypes().size() == bridge.parameterTypes().size());
  }

  @Override
  public String toString() {
    return name;
  }
}
