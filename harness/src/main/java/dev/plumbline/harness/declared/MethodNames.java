package dev.plumbline.harness.declared;

import dev.plumbline.harness.declared.classfile.MethodInfo;
import java.lang.constant.ClassDesc;
import java.util.List;

/** Makes the part of a test id that names its method. */
final class MethodNames {
  private MethodNames() {}

  static String of(MethodInfo method, boolean isOverloaded) {
    String name = DeclaredTest.nameOf(method);
    if (!name.equals(method.name())) {
      return CaseLabels.of(name);
    }
    StringBuilder text = new StringBuilder(name);
    for (String type : isOverloaded ? method.parameterTypes() : List.<String>of()) {
      text.append('-').append(simpleName(type));
    }
    return text.toString();
  }

  private static String simpleName(String type) {
    if (type.startsWith("[")) {
      return simpleName(ClassDesc.ofDescriptor(type.replace('.', '/')).displayName());
    }
    return type.replaceFirst(".*[.$]", "").replace("[]", "Array");
  }
}
