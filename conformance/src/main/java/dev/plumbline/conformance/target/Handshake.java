package dev.plumbline.conformance.target;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apiguardian.api.API;

/**
 * What a target says of itself.
 *
 * @param capabilities as the driver protocol names them, such as {@code parse-document}
 * @param settings how it differs from its defaults, such as guards that are switched off
 */
@API(status = STABLE, since = "0.1.0")
public record Handshake(String version, Set<String> capabilities, Map<String, String> settings) {
  public Handshake {
    capabilities = Set.copyOf(capabilities);
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }
}
