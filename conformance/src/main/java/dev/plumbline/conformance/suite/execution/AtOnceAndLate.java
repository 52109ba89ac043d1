package dev.plumbline.conformance.suite.execution;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a test with one marked value, which leaves nothing to mix, at both its paces. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@ParameterizedTest(name = "{0}")
@EnumSource(
    value = Pace.class,
    names = {"AT_ONCE", "LATE"})
@interface AtOnceAndLate {}
