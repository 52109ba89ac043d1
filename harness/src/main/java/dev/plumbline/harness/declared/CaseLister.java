package dev.plumbline.harness.declared;

import dev.plumbline.harness.SpecCase;
import dev.plumbline.harness.declared.classfile.MethodInfo;
import dev.plumbline.manifest.io.InputException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;

/** Calls a {@code @SpecCases} method. This is the only code of a test that runs at discovery. */
final class CaseLister {
  private CaseLister() {}

  /**
   * The cases by their labels, in their own order.
   *
   * @throws InputException with the rest of a sentence about the method, if it gives none
   */
  static Map<String, SpecCase> list(MethodInfo method, ClassLoader loader) {
    if (!method.is(Modifier.STATIC) || !method.parameterTypes().isEmpty()) {
      throw new InputException("has @SpecCases, so it must be static and have no parameters.");
    }
    Map<String, SpecCase> cases = new LinkedHashMap<>();
    for (Object item : call(method, loader)) {
      if (!(item instanceof SpecCase one) || one.id().isBlank()) {
        throw new InputException("gave something that is no SpecCase with an id. Use SpecCase.of.");
      }
      if (cases.put(CaseLabels.of(one.id()), one) != null) {
        throw new InputException("gave two cases the id \"" + one.id() + "\". Give each its own.");
      }
    }
    if (cases.isEmpty()) {
      throw new InputException("gave no case, so it proves nothing. Check where it reads them.");
    }
    return cases;
  }

  private static List<?> call(MethodInfo method, ClassLoader loader) {
    try {
      Method code =
          Class.forName(method.owner().name(), true, loader).getDeclaredMethod(method.name());
      Object result = ReflectionSupport.invokeMethod(code, null);
      if (result instanceof Stream<?> stream) {
        try (stream) {
          return stream.toList();
        }
      }
      return result instanceof Collection<?> all
          ? new ArrayList<>(all)
          : Collections.singletonList(result);
    } catch (Exception | LinkageError | AssertionError e) {
      Throwable cause = e.getMessage() == null && e.getCause() != null ? e.getCause() : e;
      throw new InputException(
          "could not list its cases: " + cause + ". Check where it reads them.");
    }
  }
}
