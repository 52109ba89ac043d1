package dev.plumbline.conformance.expect;

/** The way in which an answer falls short of what a test expects. */
enum Complaint {
  THROWS,
  /** The schema that the request needs was refused. */
  REFUSES_FIXTURE,
  REFUSES_VALID,
  REFUSES_TWIN,
  ACCEPTS_INVALID,
  WRONG_RULE,
  WRONG_LOCATION,
  WRONG_PATH,
  WRONG_ANSWER
}
