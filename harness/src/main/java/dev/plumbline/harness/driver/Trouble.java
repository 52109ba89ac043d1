package dev.plumbline.harness.driver;

/** The target gave no usable answer. The message completes "The target ...". */
public final class Trouble extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int QUOTED_LENGTH = 200;

  public Trouble(String what) {
    super(what);
  }

  public static Trouble nonsense(String why, String answer) {
    String start =
        answer.length() > QUOTED_LENGTH ? answer.substring(0, QUOTED_LENGTH) + "…" : answer;
    return new Trouble("answered nonsense (" + why + "): " + start);
  }
}
