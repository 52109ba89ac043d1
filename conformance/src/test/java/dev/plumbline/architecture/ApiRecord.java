package dev.plumbline.architecture;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What a program can rely on in a type, as one line for each promise. */
final class ApiRecord {
  /** Ends the line of a member that users' code must implement, or give a value to. */
  static final String REQUIRED = " required";

  private ApiRecord() {}

  static SortedSet<String> of(Class<?> type) {
    SortedSet<String> lines = new TreeSet<>();
    String name = type.getName();
    lines.add(name + " is " + kind(type));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> lines.add(name + " extends " + parent.getTypeName()));
    for (Field field : type.getDeclaredFields()) {
      if (isPromised(field)) {
        lines.add(name + "#" + field.getName() + " " + field.getGenericType().getTypeName());
      }
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isPromised(constructor)) {
        lines.add(name + "#new" + parameters(constructor));
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (isPromised(method)) {
        lines.add(name + "#" + describe(method));
      }
    }
    for (Class<?> nested : type.getDeclaredClasses()) {
      if (isVisible(nested.getModifiers()) && !isInternal(nested)) {
        lines.addAll(of(nested));
      }
    }
    return lines;
  }

  private static String kind(Class<?> type) {
    if (type.isAnnotation()) {
      return "an annotation";
    }
    if (type.isInterface()) {
      return "an interface";
    }
    return Modifier.isFinal(type.getModifiers()) ? "a final class" : "an open class";
  }

  private static String describe(Method method) {
    int modifiers = method.getModifiers();
    boolean required = Modifier.isAbstract(modifiers) && method.getDefaultValue() == null;
    return method.getName()
        + parameters(method)
        + (Modifier.isStatic(modifiers) ? " static " : " ")
        + method.getGenericReturnType().getTypeName()
        + (method.getExceptionTypes().length > 0
            ? " throws " + names(method.getGenericExceptionTypes())
            : "")
        + (required ? REQUIRED : "");
  }

  private static String parameters(Executable executable) {
    return "(" + names(executable.getGenericParameterTypes()) + ")";
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static <M extends Member & AnnotatedElement> boolean isPromised(M member) {
    return isVisible(member.getModifiers()) && !member.isSynthetic() && !isInternal(member);
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isInternal(AnnotatedElement element) {
    API api = element.getAnnotation(API.class);
    return api != null && api.status() == API.Status.INTERNAL;
  }
}
