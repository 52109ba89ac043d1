package dev.plumbline.conformance.session;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a section class whose tests need no schema or resolvers of their own, and so can judge a
 * live endpoint as well as a library.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface OnAnySchema {}
