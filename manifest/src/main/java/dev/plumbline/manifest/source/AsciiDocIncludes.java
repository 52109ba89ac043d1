package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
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
  private final Includes includes;
  private final Includes.File root;
  private final Map<String, Includes.File> files = new HashMap<>();
  // JRuby would wrap an exception, so the first one waits here.
  private @Nullable InputException failure;

  AsciiDocIncludes(Includes includes, Includes.File root) {
    this.includes = includes;
    this.root = root;
  }

  void throwAnyFailure() {
    if (failure != null) {
      throw failure;
    }
  }

  Place place(@Nullable Cursor cursor) {
    return cursor == null ? root.at(1) : file(cursor.getFile()).at(cursor.getLineNumber());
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
    Includes.File parent = file(reader.getFile());
    int line = reader.getLineNumber() - 1;
    if (target.contains("://")) {
      throw parent.at(line).error("cannot include the URL " + target, "Include a local copy");
    }
    if (attributes.containsKey("optional-option")
        && !Files.exists(parent.path().resolveSibling(target))) {
      return;
    }
    AsciiDocExcerpt excerpt = new AsciiDocExcerpt(attributes, parent.at(line));
    Includes.File file = includes.include(parent, target, line, excerpt.isWholeFile());
    // Asciidoctor hands this name back, and reads includes only in files that are named as
    // AsciiDoc.
    String name = files.size() + "/" + file.path().getFileName();
    files.put(name, file);
    reader.pushInclude(excerpt.of(file.text()), name, name, 1, attributes);
  }

  private Includes.File file(@Nullable String name) {
    return files.getOrDefault(name, root);
  }
}
