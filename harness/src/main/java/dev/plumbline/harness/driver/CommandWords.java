package dev.plumbline.harness.driver;

import java.util.ArrayList;
import java.util.List;

/** Splits and quotes commands as a POSIX shell does, but never expands or runs anything. */
public final class CommandWords {
  private CommandWords() {}

  /**
   * Returns the program and its arguments.
   *
   * @throws IllegalArgumentException if the command is empty or a quote is left open
   */
  public static List<String> split(String command) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < command.length()) {
      if (Character.isWhitespace(command.charAt(at))) {
        at++;
      } else {
        StringBuilder word = new StringBuilder();
        at = readWord(command, at, word);
        words.add(word.toString());
      }
    }
    if (words.isEmpty()) {
      throw new IllegalArgumentException("the command is empty");
    }
    return List.copyOf(words);
  }

  private static int readWord(String command, int start, StringBuilder word) {
    char quote = 0;
    int at = start;
    while (at < command.length() && (quote != 0 || !Character.isWhitespace(command.charAt(at)))) {
      char next = command.charAt(at++);
      if (next == '\\' && at < command.length() && escapes(quote, command.charAt(at))) {
        word.append(command.charAt(at++));
      } else if (quote == 0 && (next == '"' || next == '\'')) {
        quote = next;
      } else if (quote != 0 && next == quote) {
        quote = 0;
      } else {
        word.append(next);
      }
    }
    if (quote != 0) {
      throw new IllegalArgumentException("the quote " + quote + " is never closed");
    }
    return at;
  }

  // Any other backslash stays, so that a Windows path needs no doubling.
  private static boolean escapes(char quote, char next) {
    return quote == 0 ? " \"'\\".indexOf(next) >= 0 : quote == '"' && "\"\\".indexOf(next) >= 0;
  }

  /** The word as it must be typed for a shell to pass it on unchanged. */
  public static String quote(String word) {
    return word.matches("[A-Za-z0-9_./:=@%+,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
