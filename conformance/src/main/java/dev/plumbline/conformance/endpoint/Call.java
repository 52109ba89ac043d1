package dev.plumbline.conformance.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.manifest.io.Json;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One HTTP request, without the URL and the user's headers. A null header is not sent.
 *
 * @param parameters the URL's query component, already encoded
 */
public record Call(
    String method,
    String parameters,
    @Nullable String accept,
    @Nullable String contentType,
    @Nullable String body,
    Delivery delivery) {
  public static final String JSON = "application/json";
  public static final String GRAPHQL_RESPONSE = "application/graphql-response+json";

  /** What the specification advises a client to send to a server that it does not know. */
  private static final String USUAL_ACCEPT = GRAPHQL_RESPONSE + ", " + JSON + ";q=0.9";

  public static Call post(String body) {
    return new Call("POST", "", USUAL_ACCEPT, JSON, body, Delivery.AT_ONCE);
  }

  public static Call get(String parameters) {
    return new Call("GET", parameters, USUAL_ACCEPT, null, null, Delivery.AT_ONCE);
  }

  public Call by(String otherMethod) {
    return new Call(otherMethod, parameters, accept, contentType, body, delivery);
  }

  public Call accepting(@Nullable String mediaTypes) {
    return new Call(method, parameters, mediaTypes, contentType, body, delivery);
  }

  public Call labelled(@Nullable String mediaType) {
    return new Call(method, parameters, accept, mediaType, body, delivery);
  }

  public Call delivered(Delivery how) {
    return new Call(method, parameters, accept, contentType, body, how);
  }

  /** The body, or else the URL's parameters. */
  String encoded() {
    return body == null ? parameters : body;
  }

  Call encodedAs(String text) {
    return body == null
        ? new Call(method, text, accept, contentType, null, delivery)
        : new Call(method, parameters, accept, contentType, text, delivery);
  }

  /** The request parameters that a server reads from it; none if they cannot be read. */
  Map<?, ?> request() {
    try {
      if (body != null) {
        return Json.parse(body) instanceof Map<?, ?> members ? members : Map.of();
      }
      Map<String, String> pairs = new HashMap<>();
      for (String pair : parameters.split("&", -1)) {
        String[] parts = (pair.contains("=") ? pair : pair + "=").split("=", 2);
        pairs.put(URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8));
      }
      return pairs;
    } catch (Json.SyntaxException | IllegalArgumentException unreadable) {
      return Map.of();
    }
  }

  Optional<String> document() {
    return request().get("query") instanceof String text ? Optional.of(text) : Optional.empty();
  }

  /** The same method and headers, with these request parameters in the place that suits them. */
  public Call carrying(Map<String, ?> request) {
    if (body != null) {
      return new Call(method, parameters, accept, contentType, Json.write(request), delivery);
    }
    StringJoiner query = new StringJoiner("&");
    request.forEach(
        (name, value) -> {
          String text = value instanceof String string ? string : Json.write(value);
          query.add(name + "=" + URLEncoder.encode(text, UTF_8));
        });
    return new Call(method, query.toString(), accept, contentType, null, delivery);
  }
}
