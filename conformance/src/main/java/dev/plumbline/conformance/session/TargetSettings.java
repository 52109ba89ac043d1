package dev.plumbline.conformance.session;

import dev.plumbline.conformance.catalog.CommandWords;
import dev.plumbline.conformance.catalog.Launch;
import dev.plumbline.conformance.catalog.TargetCatalog;
import dev.plumbline.manifest.io.InputException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The configuration parameters that choose a target. */
public record TargetSettings(Function<String, Optional<String>> parameters) {
  public static final String TARGET = "plumbline.target";
  public static final String DRIVER = "plumbline.driver";
  public static final String TIMEOUT = "plumbline.timeout";

  String name() {
    return parameters
        .apply(TARGET)
        .orElse(parameters.apply(DRIVER).isPresent() ? "driver" : TargetCatalog.DEFAULT);
  }

  public TargetSession open(Consumer<String> onGivingUp) {
    Launch launch =
        parameters
            .apply(DRIVER)
            .map(TargetSettings::driver)
            .orElseGet(() -> TargetCatalog.find(name()));
    Duration timeout =
        parameters
            .apply(TIMEOUT)
            .map(TargetSettings::seconds)
            .orElse(TargetSession.DEFAULT_TIMEOUT);
    return new TargetSession(launch, timeout, onGivingUp);
  }

  public static Launch driver(String command) {
    try {
      return new Launch.Driver(CommandWords.split(command));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "Cannot read the driver's command \"%s\": %s. Write it as you would in a shell."
              .formatted(command, e.getMessage()));
    }
  }

  public static Duration seconds(String text) {
    if (!text.matches("\\d{1,6}(\\.\\d{1,3})?") || Double.parseDouble(text) == 0) {
      throw new InputException(
          "The timeout \"" + text + "\" is not a number of seconds. Give one above 0, such as 20.");
    }
    return Duration.ofMillis(Math.round(Double.parseDouble(text) * 1000));
  }
}
