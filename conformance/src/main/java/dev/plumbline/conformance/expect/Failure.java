package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.verdict.Answer;
import java.util.List;

/**
 * An answer that a test does not accept.
 *
 * @param ownRules the validation rules that the test is about, besides that of its section
 */
record Failure(Answer answer, Complaint complaint, String expected, List<String> ownRules) {}
