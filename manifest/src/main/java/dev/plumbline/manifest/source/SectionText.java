package dev.plumbline.manifest.source;

import dev.plumbline.manifest.source.blocks.Prose;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a section holds besides its requirements. Each digest is eight hexadecimal digits that
 * change with the words, but not with markup or wrapping. It is null if there is nothing to digest.
 *
 * @param code one passage for each code block
 * @param tables one passage for each row
 * @param sentences those that are part of no requirement, including the notes
 * @param page the name of the file that the anchors are in, if the spec is a folder of pages
 */
public record SectionText(
    List<Passage> code, List<Passage> tables, List<Passage> sentences, @Nullable String page) {
  static final SectionText EMPTY = new SectionText(List.of(), List.of(), List.of(), null);

  public SectionText {
    code = List.copyOf(code);
    tables = List.copyOf(tables);
    sentences = List.copyOf(sentences);
  }

  public @Nullable String codeDigest() {
    return digest(code, Prose::oneLine);
  }

  public @Nullable String tablesDigest() {
    return digest(tables, Fingerprint::bare);
  }

  public @Nullable String sentencesDigest() {
    return digest(sentences, Fingerprint::bare);
  }

  private static @Nullable String digest(List<Passage> passages, UnaryOperator<String> bare) {
    String all = passages.stream().map(Passage::text).collect(Collectors.joining(" "));
    return all.isBlank() ? null : Fingerprint.hash(bare.apply(all));
  }
}
