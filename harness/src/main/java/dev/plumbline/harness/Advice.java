package dev.plumbline.harness;

import static org.apiguardian.api.API.Status.STABLE;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/**
 * Marks a test, or all tests of a class, as checking what is useful but not in the spec. Such a
 * test covers nothing and counts in no figure. If it fails, its outcome is {@code advice}, which
 * fails no build.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@API(status = STABLE, since = "0.1.0")
public @interface Advice {
  /** Why a target should do this, although the spec does not demand it. */
  String value();
}
