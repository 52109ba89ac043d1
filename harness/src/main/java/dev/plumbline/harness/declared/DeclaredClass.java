package dev.plumbline.harness.declared;

import java.util.List;

/**
 * A class with {@code @SpecSection}.
 *
 * @param id its name in test ids
 * @param title empty if not given
 * @param tests also those of {@code @Nested} classes that name no section of their own
 */
public record DeclaredClass(
    Class<?> type, String id, String section, String title, List<DeclaredTest> tests) {

  /** False if it has no tests, or only such as cover nothing. */
  public boolean hasRealTests() {
    return tests.stream().anyMatch(DeclaredTest::covers);
  }
}
