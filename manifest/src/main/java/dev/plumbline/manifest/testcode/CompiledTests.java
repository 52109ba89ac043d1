package dev.plumbline.manifest.testcode;

import java.nio.file.Path;
import java.util.List;

/** Finds {@code @SpecSection} classes. It is a service, since only the harness can load them. */
public interface CompiledTests {

  /**
   * A class with a section of its own.
   *
   * @param title empty if the class gives none
   * @param citations each as {@code section/id}
   */
  record TestClass(String name, String section, String title, List<String> citations) {}

  List<TestClass> scan(Path folderOrJar, List<Path> classPath);
}
