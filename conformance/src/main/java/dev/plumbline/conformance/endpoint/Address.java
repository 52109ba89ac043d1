package dev.plumbline.conformance.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.harness.driver.Secrets;
import dev.plumbline.manifest.io.InputException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.UnknownHostException;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The endpoint's URL. Its user, password and query count as credentials. */
final class Address {
  private static final Pattern PARTS =
      Pattern.compile("(?s)(\\w+://)?(?:([^/?#]*)@)?([^?#]*)(?:\\?([^#]*))?(?:#.*)?");
  // URI finds no host in a name with an underscore, though containers often have such names.
  private static final Pattern AUTHORITY =
      Pattern.compile("(?:([\\w.~-]+)|\\[([^]]+)])(?::(\\d{0,5}))?");
  private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|::1");

  private final URI uri;
  private final String host;
  private final int port;
  private final @Nullable String authorization;
  private final String shown;

  Address(String given, Map<String, String> environment, Secrets secrets) {
    Matcher parts = parts(Placeholders.expand(given, environment, secrets));
    String login = parts.group(2);
    String query = parts.group(4);
    uri = parse(parts.group(1) + parts.group(3) + (query == null ? "" : "?" + query));
    Matcher authority = AUTHORITY.matcher(Objects.toString(uri.getRawAuthority(), ""));
    if (!authority.matches()) {
      throw notAUrl();
    }
    host = Objects.requireNonNullElse(authority.group(1), authority.group(2));
    String digits = Objects.toString(authority.group(3), "");
    port = digits.isEmpty() ? (isSecure() ? 443 : 80) : Integer.parseInt(digits);
    if (port > 65_535) {
      throw notAUrl();
    }
    if (query != null) {
      secrets.add(query);
      secrets.add(decode(query));
      for (String pair : query.split("&", -1)) {
        secrets.add(decode(pair.substring(pair.indexOf('=') + 1)));
      }
    }
    authorization = login == null ? null : basic(decode(login));
    if (authorization != null) {
      secrets.add(authorization);
    }
    shown = withoutCredentials(parts(given));
  }

  private static Matcher parts(String url) {
    Matcher parts = PARTS.matcher(url);
    if (!parts.matches()) {
      throw notAUrl();
    }
    return parts;
  }

  private static URI parse(String url) {
    try {
      URI uri = new URI(new URI(url).toASCIIString());
      String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
      if (!scheme.matches("https?")) {
        throw notAUrl();
      }
      return uri;
    } catch (URISyntaxException quotesTheUrl) {
      throw notAUrl();
    }
  }

  private static InputException notAUrl() {
    return new InputException(
        "The endpoint's URL",
        "it is not an http or https URL (it is not repeated here, as it may hold credentials)",
        "Write it like https://example.org/graphql, and percent-encode special characters");
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException quotesTheText) {
      throw notAUrl();
    }
  }

  private static String basic(String login) {
    String pair = login.contains(":") ? login : login + ":";
    return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
  }

  private static String withoutCredentials(Matcher parts) {
    return (parts.group(1) == null ? "" : parts.group(1))
        + (parts.group(2) == null ? "" : hidden(parts.group(2), "url login") + "@")
        + parts.group(3)
        + (parts.group(4) == null ? "" : "?" + hidden(parts.group(4), "url query"));
  }

  private static String hidden(String part, String what) {
    return Placeholders.ANY.matcher(part).matches() ? part : Placeholders.standingFor(what);
  }

  /** The path and the query, as they stand in a request's first line. */
  String target(String parameters) {
    return (uri.getRawPath().isEmpty() ? "/" : uri.getRawPath())
        + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery())
        + (parameters.isEmpty() ? "" : separator() + parameters);
  }

  String shownWith(String parameters) {
    return parameters.isEmpty() ? shown : shown + separator() + parameters;
  }

  private String separator() {
    return uri.getRawQuery() == null ? "?" : "&";
  }

  Optional<String> authorization() {
    return Optional.ofNullable(authorization);
  }

  String host() {
    return host;
  }

  int port() {
    return port;
  }

  String authority() {
    return uri.getRawAuthority();
  }

  boolean isSecure() {
    return uri.getScheme().equalsIgnoreCase("https");
  }

  /** Each address of the host, with the one that has answered before in front. */
  List<InetAddress> lookUp(@Nullable InetAddress reached) throws UnknownHostException {
    Set<InetAddress> addresses = new LinkedHashSet<>();
    if (reached != null) {
      addresses.add(reached);
    }
    addresses.addAll(List.of(InetAddress.getAllByName(host)));
    if (host.equalsIgnoreCase("localhost")) {
      // A hosts file often lists only one of the two.
      addresses.addAll(List.of(InetAddress.getAllByName("127.0.0.1")));
      addresses.addAll(List.of(InetAddress.getAllByName("::1")));
    }
    return List.copyOf(addresses);
  }

  /** Told from the name alone, so that no name server is asked. */
  boolean isLoopback() {
    return LOOPBACK.matcher(host()).matches();
  }

  @Override
  public String toString() {
    return shown;
  }
}
