package dev.plumbline.harness;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a test that is known to fail. It still runs: while it fails it shows as skipped, and once
 * it passes it fails the build. On a parameterized test it stands for every case.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface SpecGap {
  /** Why the target fails the test. */
  String value();
}
