package dev.plumbline.conformance.session;

import dev.plumbline.conformance.catalog.TargetCatalog;
import dev.plumbline.conformance.endpoint.Endpoint;
import dev.plumbline.conformance.endpoint.EndpointSettings;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.harness.TargetProvider;
import dev.plumbline.harness.UnsupportedByTarget;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Starts the library or the endpoint that the settings name, for the tests of one run. */
public class SelectedTarget implements TargetProvider {
  private volatile @Nullable TargetSession session;
  private volatile @Nullable Endpoint endpoint;

  @Override
  public final Description start(Context context) {
    if (EndpointSettings.isChosen(context::parameter)) {
      Endpoint opened = Endpoint.open(context);
      endpoint = opened;
      return opened.description();
    }
    TargetSettings settings = new TargetSettings(context::parameter);
    TargetSession opened = settings.open(context::breakOff);
    session = opened;
    Handshake handshake = opened.handshake();
    return new Description(
        settings.label(),
        handshake.version(),
        handshake.settings(),
        TargetCatalog.gapsResource(gapsName(settings.name())),
        null,
        handshake.capabilities(),
        Set.of());
  }

  /** The name of the shipped gaps file, for a suite other than the standard one to change. */
  protected String gapsName(String target) {
    return target;
  }

  @Override
  public final Optional<String> whyUnsupported(Class<?> testClass) {
    return endpoint == null || testClass.isAnnotationPresent(OnAnySchema.class)
        ? Optional.empty()
        : Optional.of(Endpoint.ONLY_ANY_SCHEMA);
  }

  /** Empty if the target is a library. */
  public final Optional<Endpoint> endpoint() {
    return Optional.ofNullable(endpoint);
  }

  /** An endpoint has none, so no test that is meant for a library can send it anything. */
  final TargetSession session() {
    TargetSession started = session;
    if (started == null) {
      throw new UnsupportedByTarget(Endpoint.ONLY_ANY_SCHEMA);
    }
    return started;
  }

  @Override
  public final void stop() {
    TargetSession started = session;
    if (started != null) {
      started.close();
    }
    endpoint().ifPresent(Endpoint::close);
  }
}
