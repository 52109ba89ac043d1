package dev.plumbline.manifest.source.blocks;

import dev.plumbline.manifest.Spec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One reading of a source: the files that an importer starts from, and all that it finds. */
public final class Reading implements Consumer<Block> {
  /** Some words, and where they start. */
  public record Remark(String text, Place place) {}

  private final Path source;
  private final List<Path> files;
  private final Includes includes;
  private final @Nullable String role;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Remark> raw = new ArrayList<>();
  private final List<Remark> warnings = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private boolean published;
  private boolean paged;

  /**
   * Starts with nothing found.
   *
   * @param source the root document, or the folder of the chapters
   */
  public Reading(Path source, List<Path> files, Includes includes, @Nullable String role) {
    this.role = role;
    this.source = source;
    this.files = files;
    this.includes = includes;
  }

  public Path source() {
    return source;
  }

  /** The root document, or the chapters in order. */
  public List<Path> files() {
    return files;
  }

  public boolean isChapters() {
    return files.size() > 1;
  }

  public Includes includes() {
    return includes;
  }

  /** The AsciiDoc role or HTML class whose text is to be {@link Marked}, if any. */
  public @Nullable String role() {
    return role;
  }

  @Override
  public void accept(Block block) {
    blocks.add(block);
  }

  /** Raw source. Each key word in capitals in it has to turn up in a block, or gets a warning. */
  public void expect(String text, Place start) {
    raw.add(new Remark(text, start));
  }

  /** Nobody can edit a published document, so a repeated number is no reason to refuse it. */
  public void published() {
    published = true;
  }

  /** Starts a file that is published as a page of its own, with its own anchors. */
  public void newPage() {
    paged = true;
    accept(new Block.Close(Integer.MIN_VALUE));
  }

  /** The sections will be checked against it, if it says which they are. */
  public void link(Link link) {
    if (Link.isLocal(link.target()) && (link.entry() || link.number().isPresent())) {
      links.add(link);
    }
  }

  public List<Link> links() {
    return links;
  }

  public void warn(Place place, String warning) {
    warnings.add(new Remark(warning, place));
  }

  /** The spec's id and title come from the document's title, or from the source's name. */
  public Spec titled(@Nullable String title) {
    return SpecHeaders.titled(title, source);
  }

  public List<Block> blocks() {
    return blocks;
  }

  public List<Remark> raw() {
    return raw;
  }

  public List<Remark> warnings() {
    return warnings;
  }

  public boolean isPublished() {
    return published;
  }

  public boolean isPaged() {
    return paged;
  }
}
