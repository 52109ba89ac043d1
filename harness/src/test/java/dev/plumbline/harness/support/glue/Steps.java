package dev.plumbline.harness.support.glue;

import io.cucumber.java.en.Given;
import org.junit.platform.commons.support.ReflectionSupport;

/** Cucumber looks for steps only beside itself, so these lead into the project under test. */
public final class Steps {
  @Given("{word} is called")
  public void call(String className) throws ReflectiveOperationException {
    Class<?> type = Thread.currentThread().getContextClassLoader().loadClass(className);
    ReflectionSupport.invokeMethod(type.getDeclaredMethod("step"), null);
  }
}
