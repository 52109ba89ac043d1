package dev.plumbline.manifest.source.blocks;

/** Why a key word is part of no requirement. */
public enum Omission {
  NOTE("it is in a note", false),
  DEFINITION("its sentence defines the key words", false),
  LOWER_CASE("the spec says that only capitals count", false),
  NOT_CAPITALS("only capitals were asked for", false),
  NOT_ASKED("no requirements were asked for", false),
  UNMARKED("its text does not have the role that was asked for", false),
  GROUP("it leads to a group of assertions", false),
  UNREAD("its file is not read", false),
  TABLE("only capitals count in a table", false),
  AFTER_NOTE("a note began earlier in its paragraph", true),
  EXAMPLE("it is in an example", true),
  QUOTED("it is in quotation marks", true),
  NAME("it is part of a longer name", true),
  HEADING("it is in a heading", true),
  INDENTED("it is indented, as code is", true),
  INFORMATIVE("its markup says that it is not normative", true),
  EDITORIAL("it is in the contents, references, history or other matter about the document", true),
  OUTSIDE("it is in no numbered section", true),
  UNSEEN("it is not in the running text, but in a comment, caption, footnote or the like", true);

  private final String reason;
  private final boolean surprising;

  Omission(String reason, boolean surprising) {
    this.reason = reason;
    this.surprising = surprising;
  }

  public String reason() {
    return reason;
  }

  /** Whether a key word in capitals that is left out for this reason deserves a warning. */
  public boolean isSurprising() {
    return surprising;
  }
}
