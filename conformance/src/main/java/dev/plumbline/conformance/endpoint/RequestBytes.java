package dev.plumbline.conformance.endpoint;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Spells a request in HTTP/1.1, as the pieces between which the sender pauses. */
final class RequestBytes {
  private static final int MOST_PIECES = 8;

  private final Delivery delivery;
  private final StringBuilder head = new StringBuilder();

  private RequestBytes(Delivery delivery) {
    this.delivery = delivery;
  }

  static List<byte[]> of(Call call, EndpointSettings settings) {
    byte[] body = call.body() == null ? new byte[0] : call.body().getBytes(UTF_8);
    byte[] head = new RequestBytes(call.delivery()).head(call, settings, body.length);
    return switch (call.delivery()) {
      case BODY_AFTER_A_PAUSE, EXPECTING_CONTINUE -> List.of(head, body);
      case BODY_IN_PIECES -> inPieces(head, body);
      case ONE_CHUNK -> List.of(chunked(head, body, body.length));
      case A_CHUNK_FOR_EACH_BYTE -> List.of(chunked(head, body, 1));
      default -> List.of(joined(head, body));
    };
  }

  private byte[] head(Call call, EndpointSettings settings, int bodyLength) {
    Address address = settings.address;
    head.append(call.method() + " " + address.target(call.parameters()) + " HTTP/1.1\r\n");
    add("Host", address.authority());
    if (!settings.headers.has("User-Agent")) {
      add("User-Agent", "Plumbline");
    }
    if (!settings.headers.has("Accept-Encoding")) {
      add("Accept-Encoding", "identity");
    }
    settings.headers.forEach(this::add);
    address.authorization().ifPresent(value -> add("Authorization", value));
    if (call.accept() != null && delivery == Delivery.ACCEPT_ON_SEVERAL_LINES) {
      Arrays.stream(call.accept().split(", ", -1)).forEach(item -> add("Accept", item));
    } else {
      addUnderTest("Accept", call.accept());
    }
    addUnderTest("Content-Type", call.contentType());
    if (call.body() != null && !delivery.isChunked()) {
      add("Content-Length", String.valueOf(bodyLength));
    }
    if (!delivery.header.isEmpty()) {
      head.append(delivery.header).append("\r\n");
    }
    return head.append("\r\n").toString().getBytes(UTF_8);
  }

  private void addUnderTest(String name, @Nullable String value) {
    if (value != null) {
      add(name, delivery == Delivery.PADDED_VALUES ? "  " + value + "  " : value);
    }
  }

  private void add(String name, String value) {
    String spelled =
        switch (delivery) {
          case LOWER_CASE_NAMES -> name.toLowerCase(Locale.ROOT);
          case UPPER_CASE_NAMES -> name.toUpperCase(Locale.ROOT);
          default -> name;
        };
    head.append(spelled + ": " + value + "\r\n");
  }

  private static List<byte[]> inPieces(byte[] head, byte[] body) {
    byte[] all = joined(head, body);
    List<byte[]> pieces = new ArrayList<>();
    int start = 0;
    for (int at = head.length; at < all.length && pieces.size() < MOST_PIECES; at++) {
      boolean insideACharacter = (all[at] & 0xC0) == 0x80;
      if (insideACharacter || at == head.length + 1) {
        pieces.add(Arrays.copyOfRange(all, start, at));
        start = at;
      }
    }
    pieces.add(Arrays.copyOfRange(all, start, all.length));
    return pieces;
  }

  private static byte[] chunked(byte[] head, byte[] body, int size) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    all.writeBytes(head);
    for (int at = 0; at < body.length; at += size) {
      all.writeBytes("%x\r\n".formatted(size).getBytes(US_ASCII));
      all.write(body, at, size);
      all.writeBytes("\r\n".getBytes(US_ASCII));
    }
    all.writeBytes("0\r\n\r\n".getBytes(US_ASCII));
    return all.toByteArray();
  }

  private static byte[] joined(byte[] head, byte[] body) {
    byte[] all = Arrays.copyOf(head, head.length + body.length);
    System.arraycopy(body, 0, all, head.length, body.length);
    return all;
  }
}
