package dev.plumbline.harness;

import static org.apiguardian.api.API.Status.STABLE;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/**
 * Cites what a test proves. That makes the method a spec test, in any class and under any engine.
 * If a test of a section class cites nothing, it counts for its section as a whole.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@API(status = STABLE, since = "0.1.0")
public @interface Requirement {
  /**
   * Each like {@code "6.4.3/some-id"}, where the section may also be an {@code #anchor}. Beside a
   * {@link SpecSection}, a bare word is an id of that section. Elsewhere it is a section, or an id
   * that is unique in the spec.
   */
  String[] value();
}
