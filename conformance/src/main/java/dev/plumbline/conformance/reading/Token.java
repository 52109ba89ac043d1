package dev.plumbline.conformance.reading;

/** A lexical token and its place. The last one of a text is empty. */
public record Token(String text, int start) {
  public int end() {
    return start + text.length();
  }

  public boolean isName() {
    return !text.isEmpty() && (text.charAt(0) == '_' || Character.isLetter(text.charAt(0)));
  }

  public boolean isString() {
    return text.startsWith("\"");
  }

  public boolean isNumber() {
    return !text.isEmpty() && (text.charAt(0) == '-' || Character.isDigit(text.charAt(0)));
  }
}
