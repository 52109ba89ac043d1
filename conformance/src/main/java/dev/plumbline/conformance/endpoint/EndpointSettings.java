package dev.plumbline.conformance.endpoint;

import dev.plumbline.harness.driver.Secrets;
import dev.plumbline.manifest.io.InputException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The configuration parameters that choose an endpoint. No message of this class has a secret. */
public final class EndpointSettings {
  public static final String URL = "plumbline.url";
  public static final String HEADERS = "plumbline.headers";
  public static final String RATE = "plumbline.rate";
  public static final String CA_CERT = "plumbline.caCert";
  static final String TARGET = "plumbline.target";
  private static final String TIMEOUT = "plumbline.timeout";
  private static final Duration REMOTE_INTERVAL = Duration.ofMillis(100);
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(20);

  final Secrets secrets = new Secrets();
  final String name;
  final String version;
  final Address address;
  final Headers headers;
  final Trust trust;
  final Duration interval;
  final Duration timeout;
  private final Optional<String> rate;

  EndpointSettings(Function<String, Optional<String>> parameters, Map<String, String> environment) {
    name = parameters.apply(TARGET).or(() -> parameters.apply(TARGET + ".name")).orElse("endpoint");
    version = parameters.apply(TARGET + ".version").orElse("");
    String url =
        parameters
            .apply(URL)
            .orElseThrow(
                () ->
                    new InputException(
                        "This suite judges a running server. Give its URL with --url NAME=URL,"
                            + " or with the setting "
                            + URL
                            + "."));
    address = new Address(url.strip(), environment, secrets);
    headers = new Headers(parameters.apply(HEADERS).orElse(""), environment, secrets);
    if (address.authorization().isPresent() && headers.has("Authorization")) {
      throw new InputException(
          "The URL has a user name, and there is an Authorization header too. Keep one of them.");
    }
    trust = new Trust(parameters.apply(CA_CERT).filter(file -> !file.isBlank()));
    rate = parameters.apply(RATE);
    interval =
        rate.map(text -> Duration.ofNanos(Math.round(1e9 / positive(text, "rate"))))
            .orElse(address.isLoopback() ? Duration.ZERO : REMOTE_INTERVAL);
    timeout =
        parameters
            .apply(TIMEOUT)
            .map(text -> Duration.ofMillis(Math.round(1e3 * positive(text, "timeout"))))
            .orElse(DEFAULT_TIMEOUT);
  }

  public static boolean isChosen(Function<String, Optional<String>> parameters) {
    return parameters.apply(URL).filter(url -> !url.isBlank()).isPresent();
  }

  /** Refuses bad settings with an {@link InputException}. It contacts nothing. */
  public static EndpointSettings read(Function<String, Optional<String>> parameters) {
    return new EndpointSettings(parameters, System.getenv());
  }

  private static double positive(String text, String what) {
    if (!text.matches("\\d{1,6}(\\.\\d{1,3})?") || new BigDecimal(text).signum() == 0) {
      throw new InputException(
          "The %s \"%s\" is not a number above 0. Give one such as 5.".formatted(what, text));
    }
    return Double.parseDouble(text);
  }

  /** The options of {@code run} that choose this endpoint again, with placeholders for secrets. */
  public String rerunOptions(String targetName) {
    StringBuilder options =
        new StringBuilder("--url " + Placeholders.quoted(targetName + "=" + address));
    headers.shown().forEach(h -> options.append(" --header ").append(Placeholders.quoted(h)));
    trust.file.ifPresent(file -> options.append(" --ca-cert ").append(Placeholders.quoted(file)));
    rate.ifPresent(perSecond -> options.append(" --rate ").append(perSecond));
    return options.toString();
  }
}
