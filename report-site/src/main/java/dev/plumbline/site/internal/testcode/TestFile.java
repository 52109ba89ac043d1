package dev.plumbline.site.internal.testcode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Java file and its Plumbline annotations. It is held with one character for each byte, so that a
 * rewrite keeps whatever encoding and line ends it has.
 */
public final class TestFile {
  private static final Pattern ANNOTATION =
      Pattern.compile(
          "@(?:dev\\.plumbline\\.harness\\.)?(SpecSection|SpecCoverage|Requirement)\\s*+\\(");
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s++([^\\s;]++)\\s*+;");
  private static final Pattern NAMED = Pattern.compile("\\s*+(\\w++)\\s*+=");
  private static final Pattern LITERAL = Pattern.compile("\"_*+\"");
  private static final Pattern LITERALS = Pattern.compile("\"_*+\"(?:\\s*+\\+\\s*+\"_*+\")*+");

  /**
   * An expression in an annotation, and where it stands.
   *
   * @param text null unless it is made of string literals alone
   */
  record Value(int start, int end, @Nullable String text) {}

  /**
   * The annotation that gives a class its section.
   *
   * @param named whether the number has {@code value =} before it
   * @param end that of the class
   */
  record SectionClass(Value number, boolean named, @Nullable Value title, int end) {
    Optional<SectionNumber> section() {
      return Optional.ofNullable(number.text()).flatMap(SectionNumber::tryParse);
    }
  }

  private final Path path;
  private final String text;
  private final String masked;
  private final List<SectionClass> classes = new ArrayList<>();
  private final List<Value> citations = new ArrayList<>();
  private @Nullable String manifestName;

  private TestFile(Path path) {
    this.path = path;
    this.text = read(path);
    this.masked = JavaLexer.mask(text);
    ANNOTATION.matcher(masked).results().forEach(this::add);
  }

  /** The Java files in a folder, down to a depth, in the order of their paths. */
  public static List<TestFile> in(Path folder, int depth) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try {
      Path real = folder.toRealPath();
      try (Stream<Path> files = Files.walk(real, depth)) {
        return files
            .filter(file -> file.toString().endsWith(".java") && Files.isRegularFile(file))
            .sorted()
            .map(file -> new TestFile(folder.resolve(real.relativize(file))))
            .toList();
      }
    } catch (IOException e) {
      throw InputException.cannot("read", folder, e);
    } catch (UncheckedIOException e) {
      throw InputException.cannot("read", folder, new IOException(e.getMessage(), e));
    }
  }

  public Path path() {
    return path;
  }

  public byte[] bytes() {
    return text.getBytes(ISO_8859_1);
  }

  /** False if there is no such copy. */
  public boolean differsFrom(Path copy) {
    return Files.isRegularFile(copy) && !read(copy).equals(text);
  }

  public List<SectionNumber> sections() {
    return classes.stream().flatMap(one -> one.section().stream()).toList();
  }

  /** The file name of the manifest in its {@code @SpecCoverage}, if it has that annotation. */
  public Optional<String> manifestName() {
    return Optional.ofNullable(manifestName);
  }

  String packageName() {
    Matcher found = PACKAGE.matcher(masked);
    return found.find() ? decode(found.start(1), found.end(1)) : "";
  }

  String text() {
    return text;
  }

  List<SectionClass> classes() {
    return classes;
  }

  List<Value> citations() {
    return citations;
  }

  /** The innermost one. */
  Optional<SectionClass> classAround(Value value) {
    return classes.stream()
        .filter(one -> one.number().start() < value.start() && value.end() < one.end())
        .reduce((outer, inner) -> inner);
  }

  String place(Value value) {
    return path + ":" + TextFiles.lineAt(text, value.start());
  }

  private void add(MatchResult annotation) {
    int close = JavaLexer.closingBracket(masked, annotation.end() - 1);
    Map<String, Value> arguments = new HashMap<>();
    for (Value argument : split(annotation.end(), close)) {
      Matcher name = NAMED.matcher(masked).region(argument.start(), argument.end());
      boolean named = name.lookingAt();
      arguments.put(
          named ? name.group(1) : "", named ? value(name.end(), argument.end()) : argument);
    }
    Value value = arguments.getOrDefault("value", arguments.get(""));
    if (value == null) {
      return;
    }
    switch (annotation.group(1)) {
      case "SpecSection" -> {
        int end =
            JavaLexer.closingBracket(
                masked, JavaLexer.next(masked, '{', close + 1, masked.length()));
        classes.add(
            new SectionClass(value, arguments.containsKey("value"), arguments.get("title"), end));
      }
      case "Requirement" ->
          citations.addAll(
              masked.startsWith("{", value.start())
                  ? split(value.start() + 1, value.end() - 1)
                  : List.of(value));
      default ->
          manifestName = Objects.requireNonNullElse(value.text(), "").replaceFirst(".*/", "");
    }
  }

  private List<Value> split(int start, int end) {
    List<Value> values = new ArrayList<>();
    for (int from = start; from < end; ) {
      int comma = JavaLexer.next(masked, ',', from, end);
      if (!masked.substring(from, comma).isBlank()) {
        values.add(value(from, comma));
      }
      from = comma + 1;
    }
    return values;
  }

  private Value value(int from, int to) {
    String expression = masked.substring(from, to);
    int start = to - expression.stripLeading().length();
    int end = start + expression.strip().length();
    if (!LITERALS.matcher(masked).region(start, end).matches()) {
      return new Value(start, end, null);
    }
    return new Value(
        start,
        end,
        LITERAL
            .matcher(masked)
            .region(start, end)
            .results()
            .map(literal -> JavaLexer.unescape(decode(literal.start() + 1, literal.end() - 1)))
            .collect(Collectors.joining()));
  }

  private String decode(int start, int end) {
    String bytes = text.substring(start, end);
    String decoded = new String(bytes.getBytes(ISO_8859_1), UTF_8);
    return decoded.indexOf('\uFFFD') < 0 ? decoded : bytes;
  }

  private static String read(Path file) {
    try {
      return Files.readString(file, ISO_8859_1);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }
}
