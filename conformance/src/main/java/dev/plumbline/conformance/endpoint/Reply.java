package dev.plumbline.conformance.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.manifest.io.Json;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One HTTP response. It may repeat secrets, so it is shown only through {@link Transcript}. */
public final class Reply {
  private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset=\"?([^\";\\s]+)");
  private static final Set<Integer> POLICIES = Set.of(401, 402, 403, 413, 414, 431, 451);

  private final int status;
  private final Map<String, String> headers;
  private final String text;
  private final boolean wellEncoded;
  private final @Nullable Object json;

  Reply(int status, Map<String, String> headers, byte[] body) {
    this.status = status;
    this.headers = headers;
    Charset charset = charset().flatMap(Reply::known).orElse(UTF_8);
    this.text = new String(body, charset);
    this.wellEncoded = decodes(body, charset);
    this.json = parse(text);
  }

  /** Stands for a request that the server leaves unanswered, in the way that this says. */
  static Reply none(String how) {
    return new Reply(0, Map.of(), how.getBytes(UTF_8));
  }

  boolean isNone() {
    return status == 0;
  }

  private static Optional<Charset> known(String name) {
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  private static boolean decodes(byte[] body, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(body));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static @Nullable Object parse(String text) {
    try {
      return Json.parse(text);
    } catch (Json.SyntaxException notJson) {
      return null;
    }
  }

  public int status() {
    return status;
  }

  /** Whether the status is of this class: 4 stands for 400 to 499. */
  public boolean statusIn(int hundreds) {
    return status / 100 == hundreds;
  }

  public Optional<String> header(String name) {
    return Optional.ofNullable(headers.get(name)).filter(s -> !s.isEmpty());
  }

  /** In lower case and without parameters; empty if there is no Content-Type. */
  public String mediaType() {
    return header("Content-Type").orElse("").split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
  }

  public Optional<String> charset() {
    return header("Content-Type").map(CHARSET::matcher).filter(Matcher::find).map(m -> m.group(1));
  }

  /** Whether the body is text in the encoding that it names, or else in UTF-8. */
  public boolean isWellEncoded() {
    return wellEncoded;
  }

  String text() {
    return text;
  }

  /** The body as a JSON value, or null if it is none. */
  public @Nullable Object json() {
    return json;
  }

  /** The members of the body; none if it is no JSON object. */
  public Map<?, ?> members() {
    return json instanceof Map<?, ?> map ? map : Map.of();
  }

  /** Whether the status says that the server will not look at the request, right or wrong. */
  boolean turnsAway() {
    return !hasData() && (statusIn(3) || POLICIES.contains(status));
  }

  public boolean hasData() {
    return members().get("data") instanceof Map;
  }

  /** Whether a GraphQL service seems to have written the body, however badly. */
  public boolean looksLikeGraphQl() {
    return members().containsKey("data") || members().containsKey("errors");
  }
}
