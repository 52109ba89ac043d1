package dev.plumbline.conformance.endpoint;

import dev.plumbline.harness.run.ChosenTarget;
import dev.plumbline.harness.run.TargetKind;
import dev.plumbline.manifest.io.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The kind of target that {@code --url} names. */
public record UrlTargets() implements TargetKind {
  private static final Option URL =
      new Option("--url", "NAME=URL", "Judges a running server, on both specifications.");
  private static final Option HEADER =
      new Option(
          "--header",
          "HEADER",
          "\"Name: value\" or @FILE, sent to each --url. {env:NAME} in a value reads the"
              + " environment.");
  private static final Option RATE =
      new Option("--rate", "N", "Requests a second to a --url (default: 10; on loopback, any).");
  private static final Option CA_CERT =
      new Option(
          "--ca-cert", "FILE", "Also trusts the certificates in this PEM file, for a --url.");

  @Override
  public List<Option> options() {
    return List.of(URL, HEADER, RATE, CA_CERT);
  }

  @Override
  public List<ChosenTarget> targets(Arguments arguments) {
    // Checked here, since the general message for a bad pair would repeat the URL.
    if (!arguments.values(URL).stream().allMatch(v -> v.matches("(?s)[\\w.-]{1,64}=.+"))) {
      throw new InputException(
          "--url",
          "this is not NAME=URL",
          "Put a name of your choice first, as in --url shop=https://example.org/graphql");
    }
    Map<String, String> shared = new HashMap<>();
    if (!arguments.values(HEADER).isEmpty()) {
      shared.put(EndpointSettings.HEADERS, headerLines(arguments.values(HEADER)));
    }
    arguments.values(RATE).forEach(rate -> shared.put(EndpointSettings.RATE, rate));
    if (arguments.values(CA_CERT).size() > 1) {
      throw new InputException(
          "--ca-cert", "it is given more than once", "Put all the certificates into one file");
    }
    arguments.values(CA_CERT).forEach(file -> shared.put(EndpointSettings.CA_CERT, file));
    if (!shared.isEmpty() && arguments.values(URL).isEmpty()) {
      throw new InputException(
          "--header, --rate and --ca-cert are for a running server. Add --url NAME=URL.");
    }
    List<ChosenTarget> targets = new ArrayList<>();
    arguments.pairs(URL).forEach((name, url) -> targets.add(target(name, url, shared)));
    return targets;
  }

  private static String headerLines(List<String> headers) {
    if (headers.stream().anyMatch(header -> header.strip().lines().count() != 1)) {
      throw new InputException(
          "--header", "a value is empty or has a line break", "Give one --header for each header");
    }
    return String.join("\n", headers);
  }

  private static ChosenTarget target(String name, String url, Map<String, String> shared) {
    Map<String, String> parameters = new HashMap<>(shared);
    parameters.put(EndpointSettings.TARGET, name);
    parameters.put(EndpointSettings.URL, url);
    EndpointSettings checked =
        EndpointSettings.read(key -> Optional.ofNullable(parameters.get(key)));
    // No shipped gaps file is named so: a library's gaps say nothing of a server with its name.
    return new ChosenTarget(name, parameters, checked.rerunOptions(name), "url-" + name);
  }
}
