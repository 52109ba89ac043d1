package dev.plumbline.harness;

import static org.apiguardian.api.API.Status.STABLE;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/**
 * Marks a test that is known to fail. It still runs: while it fails it shows as skipped, and once
 * it passes it fails the build. On a parameterized test it stands for every case.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@API(status = STABLE, since = "0.1.0")
public @interface SpecGap {
  /** Why the target fails the test. A reason that starts with TODO excuses nothing. */
  String value();
}
