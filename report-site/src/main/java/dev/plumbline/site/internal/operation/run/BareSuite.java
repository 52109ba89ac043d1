package dev.plumbline.site.internal.operation.run;

import dev.plumbline.harness.declared.Inventory;
import dev.plumbline.harness.run.Selection;
import dev.plumbline.harness.run.Suite;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Path;
import java.util.List;

/** The tests of any project that uses the harness are a suite as they stand, with no service. */
record BareSuite(String id, Class<?> coverageClass) implements Suite {

  static BareSuite of(Class<?> coverageClass) {
    String specId = Selection.manifestOf(coverageClass).spec().id();
    return new BareSuite(specId, coverageClass);
  }

  /** The coverage classes in these jars and folders of the class path. */
  static List<Class<?>> coverageClassesIn(List<Path> entries) {
    return entries.stream()
        .flatMap(entry -> Inventory.coverageClasses(entry, entries).stream())
        .filter(name -> !name.startsWith("dev.plumbline."))
        .distinct()
        .<Class<?>>map(BareSuite::load)
        .toList();
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      throw new InputException(
          name, "the class does not load: " + e, "Give --class-path what it needs");
    }
  }
}
