package dev.plumbline.conformance.suite.language;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs a test with names that GraphQL does not reserve, but JavaScript, Python, Ruby or Java does:
 * as a key word, as a member of every object, or as the mark of a promise.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@ParameterizedTest(name = "{0}")
@ValueSource(strings = {"constructor", "toString", "then", "self", "class", "hash", "None"})
@interface WithHostNames {}
