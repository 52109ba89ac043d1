package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.Framework;
import dev.plumbline.harness.declared.classfile.MethodInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Without our extension, only the stack tells a test's body from what runs around it. */
final class FailureOrigin {
  private static final int MAX_DEPTH = 10;

  private FailureOrigin() {}

  static boolean isInBody(@Nullable Throwable thrown, DeclaredTest test) {
    MethodInfo method = test.code().method();
    if (thrown == null || method == null || test.isOf(Framework.OTHER)) {
      return true;
    }
    if (passesThrough(thrown, List.of(method), 0)) {
      return true;
    }
    // An engine throws these itself when time is up, or an expected exception does not come.
    return (thrown instanceof AssertionError
            || thrown.getClass().getName().matches(".*(Time(d)?[oO]ut|testng\\.Test)Exception"))
        && !isInSetUp(thrown, test);
  }

  static boolean isInSetUp(Throwable thrown, DeclaredTest test) {
    List<MethodInfo> setUp =
        test.classes().stream()
            .flatMap(type -> type.methods().stream())
            .filter(Framework::isSetUp)
            .toList();
    return passesThrough(thrown, setUp, 0);
  }

  private static boolean passesThrough(
      @Nullable Throwable thrown, List<MethodInfo> methods, int depth) {
    if (thrown == null || depth == MAX_DEPTH) {
      return false;
    }
    for (StackTraceElement frame : thrown.getStackTrace()) {
      for (MethodInfo method : methods) {
        if (frame.getMethodName().equals(method.name())
            && frame.getClassName().equals(method.owner().name())) {
          return true;
        }
      }
    }
    return passesThrough(thrown.getCause(), methods, depth + 1);
  }
}
