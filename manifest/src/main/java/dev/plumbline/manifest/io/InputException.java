package dev.plumbline.manifest.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;

/**
 * Bad input, told in a message that is fit to print: {@code file:line: what is wrong. The cure.}
 * The command line prints it with no stack trace and exits 2.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Phrase phrase;

  /** For trouble that has no file, such as a bad option. */
  public InputException(String message) {
    this(Phrase.of(message));
  }

  public InputException(Phrase message) {
    super(message.toString());
    this.phrase = message;
  }

  /** For a cure that names an option. The place is a file, a file and line, or an option. */
  public InputException(Object place, String problem, Phrase cure) {
    this(Phrase.of(place, ": ", sentence(problem), " ", cure, "."));
  }

  public InputException(String file, String problem, String cure) {
    this(file + ": " + sentence(problem) + " " + sentence(cure));
  }

  /** Lines count from 1. */
  public InputException(String file, int line, String problem, String cure) {
    this(file + ":" + line, problem, cure);
  }

  /** A file that the system would not let us "read" or "write". */
  public static InputException cannot(String verb, Object file, IOException cause) {
    InputException exception =
        new InputException(
            file.toString(),
            "cannot " + verb + " it: " + describe(cause),
            "Check the path and its permissions");
    exception.initCause(cause);
    return exception;
  }

  /** The message, for a front to spell. */
  public Phrase phrase() {
    return phrase;
  }

  private static String describe(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException existing) {
      return existing.getFile() + " is in the way";
    }
    if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(cause.getMessage());
  }

  private static String sentence(String text) {
    return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
  }
}
