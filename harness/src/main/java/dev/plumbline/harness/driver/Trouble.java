package dev.plumbline.harness.driver;

/** The target gave no usable answer. The message completes "The target ...". */
public final class Trouble extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int QUOTED_LENGTH = 200;

  /** A hang or a crash may be the request's doing. Anything else is that of the set-up. */
  enum Kind {
    HANG,
    CRASH,
    OTHER
  }

  private final Kind kind;

  public Trouble(String what) {
    this(Kind.OTHER, what);
  }

  Trouble(Kind kind, String what) {
    super(what);
    this.kind = kind;
  }

  public static Trouble crash(String what) {
    return new Trouble(Kind.CRASH, what);
  }

  public static Trouble nonsense(String why, String answer) {
    String start =
        answer.length() > QUOTED_LENGTH ? answer.substring(0, QUOTED_LENGTH) + "…" : answer;
    return new Trouble("answered nonsense (" + why + "): " + start);
  }

  Kind kind() {
    return kind;
  }
}
