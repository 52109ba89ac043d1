package dev.plumbline.conformance.session;

/** The target gave no usable answer. The message completes "The target ...". */
final class Trouble extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int QUOTED_LENGTH = 200;

  Trouble(String what) {
    super(what);
  }

  static Trouble nonsense(String why, String answer) {
    String start =
        answer.length() > QUOTED_LENGTH ? answer.substring(0, QUOTED_LENGTH) + "…" : answer;
    return new Trouble("answered nonsense (" + why + "): " + start);
  }
}
