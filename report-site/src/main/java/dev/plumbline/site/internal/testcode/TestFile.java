package dev.plumbline.site.internal.testcode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.manifest.citation.Citation;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file that may cite a spec. It is held with one character for each byte, so that a rewrite keeps
 * whatever encoding and line ends it has.
 *
 * @param manifestName the file name in its {@code @SpecCoverage}, if it has that annotation
 * @param obstacle why its citations cannot be rewritten, or empty
 */
public record TestFile(
    Path path,
    String text,
    String packageName,
    Optional<String> manifestName,
    List<SectionClass> classes,
    List<Mention> mentions,
    String obstacle) {

  /**
   * A name in the file, and where it stands.
   *
   * @param text null unless it is written out
   * @param code gives what must stand in its place for another name
   */
  record Value(int start, int end, @Nullable String text, UnaryOperator<String> code) {}

  /**
   * The annotation that gives a class or a method its section.
   *
   * @param number or anchor
   * @param named whether the number has {@code value =} before it
   * @param start that of the class or method
   */
  record SectionClass(
      Value number, boolean named, @Nullable Value title, boolean isMethod, int start, int end) {}

  /**
   * One citation.
   *
   * @param ids those that an annotation gives apart from the section
   * @param quote the spec's words as an annotation gives them, or empty
   */
  record Mention(Kind kind, Value value, List<Value> ids, String quote) {
    enum Kind {
      /** Beside a {@code @SpecSection}, a bare word is an id of that section. */
      REQUIREMENT,
      /** An anchor needs no {@code #}. */
      OWN_ANNOTATION,
      PLAIN,
      /** An entry of a gaps file, which names exactly one must or section. */
      HOLE
    }

    Mention(Kind kind, Value value) {
      this(kind, value, List.of(), "");
    }

    /** Those that are written out. */
    List<Citation> citations() {
      Stream<String> texts = Stream.ofNullable(value.text());
      if (!ids.isEmpty()) {
        texts =
            texts.flatMap(
                section ->
                    ids.stream()
                        .flatMap(id -> Stream.ofNullable(id.text()))
                        .map(id -> section + "/" + id));
      }
      return texts.map(text -> new Citation(text, quote, kind == Kind.OWN_ANNOTATION)).toList();
    }
  }

  /** For a file that is not Java. */
  TestFile(Path path, String text, List<Mention> mentions, String obstacle) {
    this(path, text, "", Optional.empty(), List.of(), mentions, obstacle);
  }

  public byte[] bytes() {
    return text.getBytes(ISO_8859_1);
  }

  /** False if there is no such copy. */
  public boolean differsFrom(Path copy) {
    return Files.isRegularFile(copy) && !read(copy).equals(text);
  }

  boolean cites() {
    return !classes.isEmpty() || !mentions.isEmpty() || !obstacle.isEmpty();
  }

  boolean citesIn(SectionClass type) {
    return mentions.stream().anyMatch(one -> classAround(one.value()).equals(Optional.of(type)));
  }

  /** The innermost one. */
  Optional<SectionClass> classAround(Value value) {
    return classes.stream()
        .filter(one -> one.start() <= value.start() && value.end() < one.end())
        .reduce((outer, inner) -> inner);
  }

  String place(Value value) {
    return path + ":" + TextFiles.lineAt(text, value.start());
  }

  static String decode(String bytes) {
    String decoded = new String(bytes.getBytes(ISO_8859_1), UTF_8);
    return decoded.indexOf('\uFFFD') < 0 ? decoded : bytes;
  }

  static String encode(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  static String read(Path file) {
    try {
      return Files.readString(file, ISO_8859_1);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }
}
