package dev.plumbline.harness.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method whose cases come from an input that a run need not have. It may yield no case, and
 * a gaps file may list cases that it does not yield. In return it covers nothing.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface OptionalCases {}
