package dev.plumbline.harness.engine.descriptor;

import java.lang.reflect.Type;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;

/** A class whose tests would be passed over in silence, since their engine is missing. It fails. */
public final class MissingEngineDescriptor extends AbstractTestDescriptor {
  public static final String SEGMENT_TYPE = "missing-engine";

  private final String className;
  private final String message;

  public MissingEngineDescriptor(UniqueId engineId, Class<?> type, String message) {
    super(
        engineId.append(SEGMENT_TYPE, type.getName()),
        type.getSimpleName(),
        ClassSource.from(type));
    this.className = type.getName();
    this.message = message;
  }

  public String message() {
    return message;
  }

  @Override
  public Type getType() {
    return Type.CONTAINER;
  }

  @Override
  public boolean mayRegisterTests() {
    return true;
  }

  @Override
  public String getLegacyReportingName() {
    return className;
  }
}
