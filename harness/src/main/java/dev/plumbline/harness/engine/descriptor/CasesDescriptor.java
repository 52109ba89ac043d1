package dev.plumbline.harness.engine.descriptor;

import dev.plumbline.harness.declared.DeclaredTest;
import java.lang.reflect.Type;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;

/** A class with {@code @SpecCases} methods. Its children are their cases. */
public final class CasesDescriptor extends AbstractTestDescriptor {
  public static final String SEGMENT_TYPE = "cases";

  private final Class<?> type;

  public CasesDescriptor(UniqueId id, Class<?> type) {
    super(id, type.getSimpleName(), ClassSource.from(type));
    this.type = type;
  }

  public static UniqueId idOf(UniqueId engineId, DeclaredTest test) {
    return engineId.append(SEGMENT_TYPE, test.className());
  }

  public Class<?> testClass() {
    return type;
  }

  @Override
  public Type getType() {
    return Type.CONTAINER;
  }

  @Override
  public String getLegacyReportingName() {
    return type.getName();
  }
}
