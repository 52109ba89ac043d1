package dev.plumbline.manifest.source.asciidoc;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.asciidoctor.ast.Cursor;
import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.IncludeProcessor;
import org.asciidoctor.extension.PreprocessorReader;
import org.asciidoctor.log.LogHandler;
import org.asciidoctor.log.LogRecord;
import org.jspecify.annotations.Nullable;

/**
 * Takes over Asciidoctor's includes, so that they are decoded and limited as all other files are.
 * Asciidoctor itself logs a missing file or a cycle and carries on, which would lose sections.
 */
final class AsciiDocIncludes extends IncludeProcessor implements LogHandler {
  // Only the parser will know whether an include is in a code block, so a missing one leaves this.
  private static final String GAP = "plumblineMissingInclude";
  private static final Pattern GAPS = Pattern.compile(GAP + "(\\d{1,9})");
  private static final Pattern ATTRIBUTE = Pattern.compile("\\{([\\w-]++)}");

  /** An included file, and the number in it of each line that was chosen. */
  private record Part(Includes.File file, List<String> source, List<Integer> lines) {}

  private record Missing(Place place, String problem, Phrase cure) {}

  private final Includes includes;
  private final Includes.File root;
  private final Part rootPart;
  private final @Nullable Path base;
  private final Reading reading;
  private final Map<String, Part> parts = new HashMap<>();
  private final List<Missing> missing = new ArrayList<>();
  private final BitSet missingInCode = new BitSet();
  // JRuby would wrap an exception, so the first one waits here.
  private @Nullable InputException failure;

  AsciiDocIncludes(Includes includes, Includes.File root, @Nullable Path base, Reading reading) {
    this.includes = includes;
    this.root = root;
    this.rootPart = new Part(root, root.text().lines().toList(), List.of());
    this.base = base;
    this.reading = reading;
  }

  void throwAnyFailure() {
    if (failure != null) {
      throw failure;
    }
  }

  /** Code without the gaps of missing includes, which do no harm there. */
  String inCode(String code) {
    return GAPS.matcher(code)
        .replaceAll(
            gap -> {
              missingInCode.set(Math.min(missing.size(), Integer.parseInt(gap.group(1))));
              return "";
            });
  }

  /** Refuses a missing include outside code. Those in code get a warning, one for each cure. */
  void settleMissing() {
    int first = missingInCode.nextClearBit(0);
    if (first < missing.size()) {
      throw missing
          .get(first)
          .place()
          .error(missing.get(first).problem(), missing.get(first).cure());
    }
    Map<Phrase, List<Missing>> byCure = new LinkedHashMap<>();
    missing.forEach(one -> byCure.computeIfAbsent(one.cure(), cure -> new ArrayList<>()).add(one));
    byCure.forEach(
        (cure, alike) ->
            reading.warn(
                alike.get(0).place(),
                alike.get(0).problem()
                    + (alike.size() == 1 ? "" : ", and " + (alike.size() - 1) + " more like it")
                    + ". It belongs in a code block, so no requirement is lost."));
  }

  Place place(@Nullable Cursor cursor) {
    if (cursor == null) {
      return root.at(1);
    }
    // For an item of a list, Asciidoctor may name an empty line above it.
    Part part = part(cursor.getFile());
    int line = place(cursor.getFile(), cursor.getLineNumber()).line();
    while (line < part.source().size() && part.source().get(line - 1).isBlank()) {
      line++;
    }
    return part.file().at(line);
  }

  boolean startsWith(@Nullable Cursor cursor, String prefix) {
    List<String> source = part(cursor == null ? null : cursor.getFile()).source();
    int line = place(cursor).line();
    return line <= source.size() && source.get(line - 1).startsWith(prefix);
  }

  @Override
  public boolean handles(String target) {
    return true;
  }

  @Override
  public void process(
      Document document, PreprocessorReader reader, String target, Map<String, Object> attributes) {
    if (failure != null) {
      return;
    }
    try {
      include(reader, target, attributes);
    } catch (InputException e) {
      failure = e;
    }
  }

  @Override
  public void log(LogRecord record) {
    String message = Objects.requireNonNullElse(record.getMessage(), "");
    if (failure == null && (message.startsWith("unterminated") || message.contains("include"))) {
      failure =
          place(record.getCursor()).error(message, "Mend it, or restore the file if it is cut off");
    }
  }

  private void include(PreprocessorReader reader, String target, Map<String, Object> attributes) {
    Includes.File parent = part(reader.getFile()).file();
    Place place = place(reader.getFile(), reader.getLineNumber() - 1);
    Path from = base != null && parent.equals(root) ? base.resolve("root") : parent.path();
    Optional<Path> path = target.contains("://") ? Optional.empty() : find(from, target, place);
    if (path.isEmpty()) {
      if (!attributes.containsKey("optional-option") || target.contains("://")) {
        String name = "gap" + missing.size() + ".txt";
        parts.put(name, new Part(parent, List.of(), List.of(place.line())));
        reader.pushInclude(GAP + missing.size(), name, name, 1, new HashMap<>());
        missing.add(missing(target, from, place));
      }
      return;
    }
    AsciiDocExcerpt excerpt = new AsciiDocExcerpt(attributes, place);
    Includes.File file = includes.include(parent, path.get(), place.line(), excerpt.isWholeFile());
    List<String> lines = file.text().lines().toList();
    List<Integer> chosen = excerpt.of(lines);
    chosen.forEach(line -> reading.expect(lines.get(line - 1), file.at(line)));
    // Asciidoctor hands this name back, and reads includes only in files that are named as
    // AsciiDoc.
    String name = parts.size() + "/" + file.path().getFileName();
    parts.put(name, new Part(file, lines, chosen));
    String text =
        chosen.stream().map(line -> lines.get(line - 1) + "\n").collect(Collectors.joining());
    // Asciidoctor looks a line ahead, and would give the last block the place of the include. Where
    // an empty line follows anyway, more of them change nothing else.
    List<String> around = part(reader.getFile()).source();
    boolean spaced = place.line() >= around.size() || around.get(place.line()).isBlank();
    reader.pushInclude(spaced ? text + "\n\n" : text, name, name, 1, attributes);
  }

  // In safe mode {docdir} is empty, so a target that starts with it arrives with a leading slash.
  private Optional<Path> find(Path from, String target, Place place) {
    Optional<Path> inDocDir =
        target.startsWith("/")
            ? Includes.find(root.path(), target.substring(1), place)
            : Optional.empty();
    return inDocDir.or(() -> Includes.find(from, target, place));
  }

  private static Missing missing(String target, Path from, Place place) {
    if (target.contains("://")) {
      return new Missing(
          place, "cannot include the URL " + target, Phrase.of("Include a local copy"));
    }
    Matcher unset = ATTRIBUTE.matcher(target);
    if (unset.find()) {
      return new Missing(
          place,
          "the include of \""
              + target
              + "\" needs the attribute \""
              + unset.group(1)
              + "\", which is not set",
          Phrase.of(
              "Give " + unset.group(1) + "=VALUE, as the spec's build does, with ",
              Option.ATTRIBUTES));
    }
    for (Path above = from.toAbsolutePath().getParent(); above != null; above = above.getParent()) {
      if (Includes.find(above, target, place).isPresent()) {
        return new Missing(
            place,
            Includes.missing(target),
            Phrase.of(
                "If the spec is built from " + above.getParent() + ", name that folder with ",
                Option.INCLUDE_BASE));
      }
    }
    return new Missing(place, Includes.missing(target), Phrase.of("Check its path"));
  }

  private Place place(@Nullable String name, int line) {
    Part part = part(name);
    List<Integer> lines = part.lines();
    return part.file()
        .at(
            lines.isEmpty()
                ? Math.max(1, line)
                : lines.get(Math.max(0, Math.min(line, lines.size()) - 1)));
  }

  private Part part(@Nullable String name) {
    return parts.getOrDefault(name, rootPart);
  }
}
