package dev.plumbline.conformance.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The golden documents. An index lists their files, since a jar has no folders to list. */
public final class Corpus {
  private static final String INDEX = "index.txt";

  private Corpus() {}

  /** Each file's path below the root of the corpus. */
  public static List<String> files() {
    return read(INDEX).lines().toList();
  }

  public static List<ValidSource> validDocuments() {
    return names("valid/", ".tree.json").stream()
        .map(name -> new ValidSource("valid/", name, ".graphql"))
        .toList();
  }

  public static List<ValidSource> coordinates() {
    return names("coordinates/", ".tree.json").stream()
        .map(name -> new ValidSource("coordinates/", name, ".txt"))
        .toList();
  }

  public static List<InvalidDocument> invalidDocuments() {
    return names("invalid/", ".error.json").stream().map(InvalidDocument::new).toList();
  }

  /** The file's exact text: byte order marks and line ends are part of what is tested. */
  public static String read(String file) {
    try (InputStream in = requireNonNull(Corpus.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> names(String folder, String suffix) {
    return files().stream()
        .filter(file -> file.startsWith(folder) && file.endsWith(suffix))
        .map(file -> file.substring(folder.length(), file.length() - suffix.length()))
        .toList();
  }
}
