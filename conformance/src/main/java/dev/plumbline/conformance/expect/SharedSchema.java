package dev.plumbline.conformance.expect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The schema that documents are validated against unless a test brings its own. */
final class SharedSchema {
  static final String FILE = "shared-schema.graphql";
  private static final String TEXT = read();

  private SharedSchema() {}

  static String text() {
    return TEXT;
  }

  private static String read() {
    try (InputStream in = requireNonNull(SharedSchema.class.getResourceAsStream(FILE), FILE)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
