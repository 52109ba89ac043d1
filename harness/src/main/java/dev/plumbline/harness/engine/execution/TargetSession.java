package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.TargetProvider;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.recording.Redaction;
import dev.plumbline.harness.internal.LiveProviders;
import dev.plumbline.manifest.io.InputException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.ReflectionSupport;

/** A target from its start to its stop. */
final class TargetSession implements TargetProvider.Context {
  private final Settings settings;
  private final Redaction redaction;
  private final AtomicReference<@Nullable String> brokenOff = new AtomicReference<>();
  private @Nullable TargetProvider provider;
  private String name;

  TargetSession(Settings settings) {
    this.settings = settings;
    this.redaction = new Redaction(settings);
    this.name = settings.target().name();
  }

  /** A target that does not start breaks off the run, and is described by the settings. */
  TargetProvider.Description start(Class<? extends TargetProvider> type) {
    if (type == TargetProvider.class) {
      return settings.target();
    }
    try {
      provider = ReflectionSupport.newInstance(type);
      TargetProvider.Description description = provider.start(this);
      name = description.name();
      LiveProviders.add(provider);
      return description;
    } catch (NoAnswerException | InputException e) {
      breakOff(String.valueOf(e.getMessage()));
    } catch (Exception | LinkageError | AssertionError e) {
      breakOff(type.getName() + " could not start the target: " + e);
    }
    return settings.target();
  }

  @Nullable TargetProvider provider() {
    return provider;
  }

  String name() {
    return name;
  }

  void stop() {
    try {
      if (provider != null) {
        LiveProviders.remove(provider);
        provider.stop();
      }
    } catch (RuntimeException | AssertionError e) {
      breakOff("The target could not be stopped: " + e);
      throw e;
    }
  }

  @Override
  public Optional<String> parameter(String key) {
    return settings.parameters().get(key);
  }

  @Override
  public void breakOff(String reason) {
    brokenOff.compareAndSet(null, reason.isBlank() ? "No reason was given." : redaction.of(reason));
  }

  @Override
  public void hide(String secret) {
    redaction.add(secret);
  }

  Redaction redaction() {
    return redaction;
  }

  @Nullable String brokenOff() {
    return brokenOff.get();
  }
}
