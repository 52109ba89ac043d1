package dev.plumbline.conformance.session;

import dev.plumbline.conformance.catalog.Launch;
import dev.plumbline.conformance.catalog.TargetCatalog;
import dev.plumbline.harness.driver.DriverCommandLine;
import dev.plumbline.harness.driver.Supervisor;
import dev.plumbline.harness.run.ChosenTarget;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The configuration parameters that choose a target. */
public record TargetSettings(Function<String, Optional<String>> parameters) {
  /** What the results call a target, if not by its own name. */
  public static final String LABEL = "plumbline.target.label";

  /** The name under which the catalog knows it. */
  String name() {
    return parameters
        .apply(ChosenTarget.SETTING)
        .orElse(parameters.apply(Supervisor.DRIVER).isPresent() ? "driver" : TargetCatalog.DEFAULT);
  }

  String label() {
    return parameters.apply(LABEL).orElseGet(this::name);
  }

  public TargetSession open(Consumer<String> onGivingUp) {
    Launch launch =
        parameters
            .apply(Supervisor.DRIVER)
            .<Launch>map(command -> new Launch.Driver(DriverCommandLine.parse(command).words()))
            .orElseGet(() -> TargetCatalog.find(name()));
    Duration timeout =
        parameters
            .apply(Supervisor.TIMEOUT)
            .map(Supervisor::seconds)
            .orElse(Supervisor.DEFAULT_TIMEOUT);
    return new TargetSession(launch, timeout, onGivingUp);
  }
}
