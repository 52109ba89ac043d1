package dev.plumbline.harness.declared;

import dev.plumbline.harness.SpecCase;
import dev.plumbline.harness.declared.classfile.ClassFile;
import dev.plumbline.harness.declared.classfile.MethodInfo;
import dev.plumbline.harness.results.TestResult;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a spec test is written, and so who runs it. */
public sealed interface TestCode {

  /**
   * The class that it runs in, after those that this one is nested in. For a test that only its
   * engine can list, this is the class of its suite, or none.
   */
  List<ClassFile> classes();

  /** Null if only its engine can list it. */
  @Nullable MethodInfo method();

  default TestResult.Source source() {
    MethodInfo method = Objects.requireNonNull(method());
    ClassFile type = method.owner();
    return new TestResult.Source(type.name(), method.name(), type.sourceFile(), method.line());
  }

  /**
   * A test method.
   *
   * @param isMirrored whether it is Jupiter's and in a section class, so that our engine runs it
   */
  record OfMethod(
      List<ClassFile> classes, MethodInfo method, Framework framework, boolean isMirrored)
      implements TestCode {}

  /**
   * A case of a {@code @SpecCases} method.
   *
   * @param data null for the entry that stands in for cases that were not listed
   * @param trouble why they could not be, or empty
   */
  record OfCase(List<ClassFile> classes, MethodInfo method, @Nullable SpecCase data, String trouble)
      implements TestCode {
    @Override
    public TestResult.Source source() {
      TestResult.Source own = TestCode.super.source();
      String link = data == null ? "" : data.link();
      return new TestResult.Source(own.className(), own.method(), own.file(), own.line(), link);
    }
  }

  /**
   * A test that only its engine can list, such as a scenario.
   *
   * @param key its unique id, from its own engine on
   */
  record OfEngine(List<ClassFile> classes, String key, String name, TestResult.Source source)
      implements TestCode {
    @Override
    public @Nullable MethodInfo method() {
      return null;
    }
  }
}
