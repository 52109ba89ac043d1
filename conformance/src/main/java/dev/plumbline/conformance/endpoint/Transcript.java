package dev.plumbline.conformance.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes a request and its reply for people to read, with no secret in them. */
record Transcript(EndpointSettings settings) {
  // Any other header could carry a session, and no test judges one.
  private static final List<String> SHOWN = List.of("Content-Type", "Allow");
  private static final int LONGEST_BODY = 2_000;
  private static final int LONGEST_ECHO = 400_000;

  String of(Call call) {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(call.method() + " " + settings.address.shownWith(call.parameters()));
    if (call.accept() != null) {
      lines.add("Accept: " + call.accept());
    }
    if (call.contentType() != null) {
      lines.add("Content-Type: " + call.contentType());
    }
    if (!call.delivery().header.isEmpty()) {
      lines.add(call.delivery().header);
    }
    if (call.body() != null && !call.body().isEmpty()) {
      lines.add("").add(call.body());
    }
    if (!call.delivery().note.isEmpty()) {
      lines.add("").add(call.delivery().note + " The curl line does not repeat this.");
    }
    return lines.add("").add(curl(call)).toString();
  }

  private String curl(Call call) {
    StringJoiner words = new StringJoiner(" ");
    words.add("curl -i -X " + call.method());
    words.add(Placeholders.forShell(settings.address.shownWith(call.parameters())));
    settings.headers.shown().forEach(header -> words.add("-H " + Placeholders.forShell(header)));
    // A header without a value keeps curl from sending its own.
    words.add("-H " + Placeholders.quoted("Accept:" + spaced(call.accept())));
    if (call.contentType() != null || call.body() != null) {
      words.add("-H " + Placeholders.quoted("Content-Type:" + spaced(call.contentType())));
    }
    if (!call.delivery().header.isEmpty()) {
      words.add("-H " + Placeholders.quoted(call.delivery().header));
    }
    settings.trust.file.ifPresent(file -> words.add("--cacert " + Placeholders.quoted(file)));
    if (call.body() != null) {
      words.add("--data-raw " + printable(call.body()));
    }
    return words.toString();
  }

  /** One word of printable ASCII, since other characters do not survive being shown and copied. */
  private static String printable(String body) {
    if (body.matches("[ -~]*")) {
      return Placeholders.quoted(body);
    }
    StringBuilder format = new StringBuilder();
    for (byte each : body.getBytes(UTF_8)) {
      boolean plain = each >= ' ' && each <= '~' && each != '%' && each != '\\';
      format.append(plain ? Character.toString(each) : "\\%03o".formatted(each & 0xff));
    }
    return "\"$(printf " + Placeholders.quoted(format.toString()) + ")\"";
  }

  private static String spaced(@Nullable String value) {
    return value == null ? "" : " " + value;
  }

  String of(Reply reply) {
    // It is cut to its final length only once secrets are out, so that no half of one stays.
    String text = reply.text();
    String body = readable(text.substring(0, Math.min(text.length(), LONGEST_ECHO)));
    if (body.length() > LONGEST_BODY) {
      body = body.substring(0, body.offsetByCodePoints(LONGEST_BODY, -1)) + "\n… and more";
    }
    return (head(reply) + "\n\n" + body).strip();
  }

  String head(Reply reply) {
    StringJoiner lines = new StringJoiner("\n").add("HTTP " + reply.status());
    for (String name : SHOWN) {
      reply.header(name).ifPresent(value -> lines.add(name + ": " + readable(value)));
    }
    reply
        .header("Location")
        .map(url -> url.replaceFirst("[?#;].*", "").replaceFirst("//[^/]*@", "//"))
        .ifPresent(url -> lines.add("Location: " + readable(url)));
    return lines.toString();
  }

  /** A server's text without secrets, and without controls that a terminal would obey. */
  String readable(String text) {
    return settings.secrets.hideIn(text).replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ");
  }
}
