package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.target.Request;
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
  boolean mayRefuseByThrowing() {
    return template.operation().equals("build-schema");
  }

  Request about(String subject) {
    return template.with(subjectMember, subject);
  }

  Exchange ask(String subject) {
    return Exchange.of(about(subject));
  }

  Exchange expectAccepted(String subject) {
    Exchange exchange = ask(subject);
    exchange.require(exchange.errors().isEmpty(), () -> "accepted", Complaint.REFUSES_VALID);
    return exchange;
  }
}
