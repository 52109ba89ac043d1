package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.Due;
import java.util.List;

/** A request that lacks only its subject, so that an input and its twin are asked alike. */
record Question(Request template, String subjectMember) {

  static Question parse(String kind) {
    return new Question(Request.of("parse").with("kind", kind), "source");
  }

  static Question print() {
    return new Question(Request.of("print"), "source");
  }

  static Question buildSchema() {
    return new Question(Request.of("build-schema"), "schema");
  }

  static Question validate(String schema) {
    return new Question(Request.of("validate").with("schema", schema), "document");
  }

  static Question resolve(String schema) {
    return new Question(Request.of("resolve-coordinate").with("schema", schema), "coordinate");
  }

  Question under(List<String> proposals) {
    return proposals.isEmpty()
        ? this
        : new Question(template.with("proposals", proposals), subjectMember);
  }

  /** The spec says which schemas are invalid, but not how an implementation has to say so. */
  boolean isRefusal(Answer answer) {
    return Exchange.isMishap(answer)
        ? template.operation().equals("build-schema")
        : !Exchange.errorsOf(answer).isEmpty();
  }

  Request about(String subject) {
    return template.with(subjectMember, subject);
  }

  Exchange ask(String subject) {
    return Exchange.of(about(subject));
  }

  Exchange expectAccepted(String subject) {
    Exchange exchange = ask(subject);
    exchange.require(
        Exchange.due(Due.Kind.ACCEPTANCE, "accepted", it -> Exchange.errorsOf(it).isEmpty()));
    return exchange;
  }
}
