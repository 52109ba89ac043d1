package dev.plumbline.conformance.reading;

/** The kinds of {@link Part}, each with its name for a reader and the section of its grammar. */
public enum Kind {
  DOCUMENT("a document", "2.3"),
  OPERATION("an operation", "2.4"),
  VARIABLE_DEFINITIONS("a list of variables", "2.11"),
  VARIABLE_DEFINITION("a variable definition", "2.11"),
  DEFAULT("a default value", "2.11"),
  SELECTIONS("a selection set", "2.5"),
  FIELD("a field", "2.6"),
  ALIAS("an alias", "2.8"),
  ARGUMENTS("a list of arguments", "2.7"),
  ARGUMENT("an argument", "2.7"),
  SPREAD("a fragment spread", "2.9"),
  INLINE_FRAGMENT("an inline fragment", "2.9.2"),
  FRAGMENT("a fragment definition", "2.9"),
  CONDITION("a type condition", "2.9.1"),
  DIRECTIVE("a directive", "2.13"),
  DESCRIPTION("a description", "2.2"),
  VARIABLE("a variable", "2.11"),
  INT("an integer literal", "2.10.1"),
  FLOAT("a float literal", "2.10.2"),
  BOOLEAN("a boolean literal", "2.10.3"),
  STRING("a string literal", "2.10.4"),
  NULL("the null literal", "2.10.5"),
  ENUM("an enum literal", "2.10.6"),
  LIST("a list literal", "2.10.7"),
  OBJECT("an object literal", "2.10.8"),
  OBJECT_FIELD("a field of an object literal", "2.10.8"),
  NAMED_TYPE("a named type", "2.12"),
  LIST_TYPE("a list type", "2.12"),
  NON_NULL_TYPE("a non-null type", "2.12"),
  /** Of the schema, a type or a directive. Its word tells which. */
  DEFINITION("a definition", "3"),
  EXTENSION("an extension", "3.1"),
  INTERFACES("a list of interfaces", "3.6"),
  BODY("the body of a definition", "3.6"),
  FIELD_DEFINITION("a field definition", "3.6"),
  ARGUMENT_DEFINITIONS("a list of argument definitions", "3.6.1"),
  ARGUMENT_DEFINITION("an argument definition", "3.6.1"),
  INPUT_FIELD("an input field", "3.10"),
  ENUM_VALUE("an enum value", "3.9"),
  MEMBERS("a list of union members", "3.8"),
  ROOT_TYPE("a root operation type", "3.3"),
  REPEATABLE("a repeatable directive", "3.13"),
  LOCATIONS("a list of directive locations", "3.13"),
  LOCATION("a directive location", "3.13");

  public final String phrase;
  public final String section;

  Kind(String phrase, String section) {
    this.phrase = phrase;
    this.section = section;
  }

  public boolean isValue() {
    return compareTo(VARIABLE) >= 0 && compareTo(OBJECT) <= 0;
  }

  public boolean isType() {
    return this == NAMED_TYPE || this == LIST_TYPE || this == NON_NULL_TYPE;
  }

  public boolean isSelection() {
    return this == FIELD || this == SPREAD || this == INLINE_FRAGMENT;
  }
}
