package dev.plumbline.conformance.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.manifest.io.Json;
import java.net.URLEncoder;
import java.util.Map;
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
    @Nullable String body) {
  public static final String JSON = "application/json";
  public static final String GRAPHQL_RESPONSE = "application/graphql-response+json";

  /** What the specification advises a client to send to a server that it does not know. */
  private static final String USUAL_ACCEPT = GRAPHQL_RESPONSE + ", " + JSON + ";q=0.9";

  public static Call post(String body) {
    return new Call("POST", "", USUAL_ACCEPT, JSON, body);
  }

  public static Call get(String parameters) {
    return new Call("GET", parameters, USUAL_ACCEPT, null, null);
  }

  public Call by(String otherMethod) {
    return new Call(otherMethod, parameters, accept, contentType, body);
  }

  public Call accepting(@Nullable String mediaTypes) {
    return new Call(method, parameters, mediaTypes, contentType, body);
  }

  public Call labelled(@Nullable String mediaType) {
    return new Call(method, parameters, accept, mediaType, body);
  }

  /** The same method and headers, with these request parameters in the place that suits them. */
  public Call carrying(Map<String, ?> request) {
    if (body != null) {
      return new Call(method, parameters, accept, contentType, Json.write(request));
    }
    StringJoiner query = new StringJoiner("&");
    request.forEach(
        (name, value) -> {
          String text = value instanceof String string ? string : Json.write(value);
          query.add(name + "=" + URLEncoder.encode(text, UTF_8));
        });
    return new Call(method, query.toString(), accept, contentType, null);
  }
}
