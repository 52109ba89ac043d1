package dev.plumbline.manifest.source.blocks;

import dev.plumbline.manifest.io.InputException;

/** The libraries that only importers need. They are optional, to stay off users' class paths. */
public enum Library {
  JSOUP("org.jsoup.Jsoup", "org.jsoup:jsoup"),
  COMMONMARK("org.commonmark.parser.Parser", "org.commonmark:commonmark"),
  ASCIIDOCTOR("org.asciidoctor.Asciidoctor", "org.asciidoctor:asciidoctorj");

  private final String className;
  private final String artifact;

  Library(String className, String artifact) {
    this.className = className;
    this.artifact = artifact;
  }

  public boolean isPresent() {
    try {
      Class.forName(className, false, Library.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  public void requireFor(Object file) {
    if (!isPresent()) {
      throw new InputException(
          file.toString(), "reading this format needs " + artifact, "Add it to the class path");
    }
  }
}
