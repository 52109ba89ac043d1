package dev.plumbline.harness.declared;

import dev.plumbline.harness.declared.classfile.ClassFile;
import java.util.List;

/**
 * A class with {@code @SpecSection}, or a method that has its own.
 *
 * @param id its name in test ids
 * @param title empty if not given
 * @param tests also those of {@code @Nested} classes that name no section of their own
 */
public record DeclaredClass(
    ClassFile type, String id, String section, String title, List<DeclaredTest> tests) {

  /** False if it has no tests, or only such as cover nothing. */
  public boolean hasRealTests() {
    return tests.stream().anyMatch(DeclaredTest::covers);
  }

  public boolean isMethod() {
    return id.indexOf('#') >= 0;
  }
}
