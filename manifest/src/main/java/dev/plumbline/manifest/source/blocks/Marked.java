package dev.plumbline.manifest.source.blocks;

/**
 * Stands for one element that has the role which the user asked for. Its text may be spread over
 * several blocks, so each instance equals only itself.
 */
public final class Marked {
  private final Mark mark;

  public Marked(Mark mark) {
    this.mark = mark;
  }

  public Mark mark() {
    return mark;
  }
}
