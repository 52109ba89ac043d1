package dev.plumbline.harness.engine.jupiter;

import dev.plumbline.harness.internal.SectionExtension;
import java.util.Optional;
import java.util.ServiceLoader;
import org.junit.jupiter.api.extension.Extension;
import org.junit.platform.engine.ConfigurationParameters;

/**
 * Has Jupiter register our extension for tests that do not name it, so that their known gaps can be
 * skips. Jupiter offers only a setting for that. So the setting is made a system property while an
 * engine starts, and taken back before any test runs.
 */
public final class ExtensionSwitch {
  public static final String ENABLED = "junit.jupiter.extensions.autodetection.enabled";
  private static final String INCLUDE = "junit.jupiter.extensions.autodetection.include";

  private ExtensionSwitch() {}

  /** Empty if the user has made the setting, or if it would turn on other extensions too. */
  public static Optional<ExtensionSwitch> forRun(ConfigurationParameters parameters) {
    // The setting INCLUDE came with JUnit 5.12, as did this type.
    boolean canBeOursAlone =
        Extension.class.getResource("PreInterruptCallback.class") != null
            || ServiceLoader.load(Extension.class).stream().count() == 1;
    return canBeOursAlone && parameters.get(ENABLED).isEmpty() && parameters.get(INCLUDE).isEmpty()
        ? Optional.of(new ExtensionSwitch())
        : Optional.empty();
  }

  public void on() {
    System.setProperty(ENABLED, "true");
    System.setProperty(INCLUDE, SectionExtension.class.getName());
  }

  public void off() {
    System.clearProperty(ENABLED);
    System.clearProperty(INCLUDE);
  }
}
