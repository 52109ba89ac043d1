package dev.plumbline.conformance.endpoint;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** Reads one HTTP/1.1 response of bounded size, as RFC 9112 frames it. */
final class ReplyReader {
  static final int LARGEST_BODY = 16 << 20;
  private static final int LARGEST_HEAD = 256 << 10;
  private static final Pattern STATUS_LINE =
      Pattern.compile("(?s)HTTP/1\\.(\\d) ([1-9]\\d\\d)( .*)?");

  private final InputStream in;
  private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private int lineBudget = LARGEST_HEAD;
  private boolean staysOpen;

  ReplyReader(InputStream in) {
    this.in = in;
  }

  Reply read() throws IOException {
    int status;
    do {
      status = readHead();
    } while (status / 100 == 1);
    byte[] body = status == 204 || status == 304 ? new byte[0] : readBody();
    return new Reply(status, headers, body.length == 0 ? body : decoded(body));
  }

  /** Whether the connection can carry another request. */
  boolean staysOpen() {
    return staysOpen;
  }

  private int readHead() throws IOException {
    Matcher statusLine = STATUS_LINE.matcher(readLine());
    if (!statusLine.matches()) {
      throw new ProtocolException();
    }
    headers.clear();
    for (String line = readLine(); !line.isEmpty(); line = readLine()) {
      String[] header = line.split(":", 2);
      if (header.length == 2) {
        headers.merge(header[0], header[1].strip(), (earlier, later) -> earlier + ", " + later);
      }
    }
    staysOpen = !statusLine.group(1).equals("0") && !listed("Connection").contains("close");
    return Integer.parseInt(statusLine.group(2));
  }

  private byte[] readBody() throws IOException {
    if (listed("Transfer-Encoding").contains("chunked")) {
      return readChunks();
    }
    List<String> lengths = listed("Content-Length");
    if (lengths.isEmpty()) {
      staysOpen = false;
      return readToTheEnd(in);
    }
    return readExactly(size(lengths.get(0), 10, 0));
  }

  private byte[] readChunks() throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    while (true) {
      lineBudget = LARGEST_HEAD;
      int size = size(readLine().split(";", 2)[0].strip(), 16, body.size());
      if (size == 0) {
        break;
      }
      body.writeBytes(readExactly(size));
      if (!readLine().isEmpty()) {
        throw new ProtocolException();
      }
    }
    String trailer;
    do {
      trailer = readLine();
    } while (!trailer.isEmpty());
    return body.toByteArray();
  }

  private static int size(String digits, int radix, int soFar) throws ProtocolException {
    if (!digits.matches(radix == 10 ? "\\d{1,18}" : "0*\\p{XDigit}{1,15}")) {
      throw new ProtocolException();
    }
    long size = Long.parseLong(digits, radix);
    if (size > LARGEST_BODY - soFar) {
      throw tooLarge();
    }
    return (int) size;
  }

  private byte[] readExactly(int size) throws IOException {
    byte[] bytes = in.readNBytes(size);
    if (bytes.length < size) {
      throw new EOFException();
    }
    return bytes;
  }

  private static byte[] readToTheEnd(InputStream source) throws IOException {
    byte[] bytes = source.readNBytes(LARGEST_BODY + 1);
    if (bytes.length > LARGEST_BODY) {
      throw tooLarge();
    }
    return bytes;
  }

  private String readLine() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0 || --lineBudget < 0) {
        throw next < 0 ? new EOFException() : new ProtocolException();
      }
      line.write(next);
    }
    return line.toString(ISO_8859_1).stripTrailing();
  }

  /** A server may compress although it was asked not to (RFC 9110, 12.5.3). */
  private byte[] decoded(byte[] body) {
    List<String> codings = Arrays.asList(listed("Content-Encoding").toArray(String[]::new));
    Collections.reverse(codings);
    byte[] bytes = body;
    for (String coding : codings) {
      try {
        bytes = decoded(bytes, coding);
      } catch (IOException broken) {
        throw new Obstacle(
            "sent a compressed body that cannot be unpacked. Check the server and its proxy.");
      }
    }
    return bytes;
  }

  private static byte[] decoded(byte[] bytes, String coding) throws IOException {
    InputStream packed = new ByteArrayInputStream(bytes);
    switch (coding) {
      case "gzip", "x-gzip" -> {
        try (InputStream unpacked = new GZIPInputStream(packed)) {
          return readToTheEnd(unpacked);
        }
      }
      case "deflate" -> {
        // Some servers leave out the zlib header, whose first byte ends in 8.
        Inflater inflater = new Inflater(bytes.length > 0 && (bytes[0] & 0xF) != 8);
        try {
          return readToTheEnd(new InflaterInputStream(packed, inflater));
        } finally {
          inflater.end();
        }
      }
      case "br", "zstd", "compress", "x-compress", "dcb", "dcz" ->
          throw new Obstacle(
              "compresses with %s, which Plumbline cannot read. Switch that off, or add --header 'Accept-Encoding: gzip'."
                  .formatted(coding),
              true);
      default -> {
        return bytes;
      }
    }
  }

  private List<String> listed(String header) {
    return Arrays.stream(headers.getOrDefault(header, "").split(",", -1))
        .map(item -> item.strip().toLowerCase(Locale.ROOT))
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static Obstacle tooLarge() {
    return new Obstacle(
        "sent a body of over %d MiB. Check that the URL is that of a GraphQL endpoint, and not of a stream or a download."
            .formatted(LARGEST_BODY >> 20));
  }
}
