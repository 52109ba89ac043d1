package dev.plumbline.conformance.session;

import dev.plumbline.conformance.catalog.TargetCatalog;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.harness.TargetProvider;

/** Starts the target that the settings name, and makes it the one that the helpers ask. */
public class SelectedTarget implements TargetProvider {
  @Override
  public final Description start(Context context) {
    TargetSettings settings = new TargetSettings(context::parameter);
    TargetSession session = settings.open(context::breakOff);
    CurrentTarget.set(session);
    Handshake handshake = session.handshake();
    return new Description(
        settings.name(),
        handshake.version(),
        handshake.settings(),
        TargetCatalog.gapsResource(gapsName(settings.name())),
        null);
  }

  /** The name of the shipped gaps file, for a suite other than the standard one to change. */
  protected String gapsName(String target) {
    return target;
  }

  @Override
  public final void stop() {
    CurrentTarget.close();
  }
}
