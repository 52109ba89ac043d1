package dev.plumbline.harness.declared.classfile;

import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method of a class file. */
public final class MethodInfo {
  private static final int SYNTHETIC = 0x1000;

  private final ClassFile owner;
  private final int modifiers;
  private final String name;
  private final String descriptor;

  // The reader fills these in.
  final List<AnnotationInfo> written = new ArrayList<>(0);
  int line;
  boolean isEmpty;
  @Nullable Object defaultValue;

  private volatile @Nullable Annotations annotations;

  MethodInfo(ClassFile owner, int modifiers, String name, String descriptor) {
    this.owner = owner;
    this.modifiers = modifiers;
    this.name = name;
    this.descriptor = descriptor;
  }

  /** The class that declares it. */
  public ClassFile owner() {
    return owner;
  }

  public String name() {
    return name;
  }

  /** Whether it has any of these bits of {@link java.lang.reflect.Modifier}. */
  public boolean is(int anyModifier) {
    return (modifiers & anyModifier) != 0;
  }

  public boolean returnsVoid() {
    return descriptor.endsWith(")V");
  }

  /** As {@link Class#getName} gives them. */
  public List<String> parameterTypes() {
    return descriptor.startsWith("()")
        ? List.of()
        : MethodTypeDesc.ofDescriptor(descriptor).parameterList().stream()
            .map(MethodInfo::nameOf)
            .toList();
  }

  public Annotations annotations() {
    Annotations known = annotations;
    if (known == null) {
      known = Annotations.of(written, owner.classPath());
      annotations = known;
    }
    return known;
  }

  /** The line of its first statement, or 0 if that is not known. */
  public int line() {
    return line;
  }

  /** Whether all that it does is return. */
  public boolean isEmpty() {
    return isEmpty;
  }

  /** Of an annotation's element, in the form of {@link AnnotationInfo#values}. */
  public @Nullable Object defaultValue() {
    return defaultValue;
  }

  boolean isSynthetic() {
    return is(SYNTHETIC);
  }

  /** What an overriding method has in common with it. */
  String signature() {
    return name + descriptor.substring(0, descriptor.indexOf(')'));
  }

  private static String nameOf(ClassDesc type) {
    String descriptor = type.descriptorString();
    if (type.isPrimitive()) {
      return type.displayName();
    }
    return type.isArray() ? descriptor.replace('/', '.') : ClassFileReader.typeName(descriptor);
  }
}
