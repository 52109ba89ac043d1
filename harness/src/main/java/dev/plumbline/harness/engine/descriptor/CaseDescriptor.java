package dev.plumbline.harness.engine.descriptor;

import dev.plumbline.harness.SpecCase;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.TestCode;
import dev.plumbline.harness.results.TestResult;
import java.lang.reflect.Type;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** One case of a {@code @SpecCases} method. */
public final class CaseDescriptor extends AbstractTestDescriptor {
  private final DeclaredTest test;
  private final TestCode.OfCase code;
  private final Set<TestTag> tags;

  public CaseDescriptor(
      UniqueId engineId, DeclaredTest test, TestCode.OfCase code, Set<TestTag> tags) {
    super(
        idOf(engineId, test),
        code.data() == null ? code.method().name() : code.method().name() + " " + code.data().id(),
        MethodSource.from(test.className(), code.method().name(), ""));
    this.test = test;
    this.code = code;
    this.tags = tags;
  }

  public static UniqueId idOf(UniqueId engineId, DeclaredTest test) {
    return CasesDescriptor.idOf(engineId, test).append("case", test.id());
  }

  public DeclaredTest test() {
    return test;
  }

  /** Null if the method's cases could not be listed. */
  public @Nullable SpecCase data() {
    return code.data();
  }

  @Override
  public Type getType() {
    return Type.TEST;
  }

  @Override
  public Set<TestTag> getTags() {
    return tags;
  }

  /** In this form Surefire tells the cases of one method apart. */
  @Override
  public String getLegacyReportingName() {
    return code.method().name()
        + "()"
        + test.id().substring(TestResult.methodId(test.id()).length());
  }
}
