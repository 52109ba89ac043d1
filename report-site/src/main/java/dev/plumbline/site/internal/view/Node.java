package dev.plumbline.site.internal.view;

/** A page of the section tree. The manifest need not list it: it may only imply it, or a test. */
public record Node(String number, String title, String page, int depth) {
  static Node of(String number, String title, int depth) {
    return new Node(number, title, "section-" + Slugs.of(number), depth);
  }

  public String heading() {
    return (number + " " + title).strip();
  }
}
