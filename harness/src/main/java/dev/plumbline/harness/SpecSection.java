package dev.plumbline.harness;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.harness.internal.SectionExtension;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Ties the Jupiter tests of a class, and of its {@code @Nested} classes, to one section of a
 * specification. Tests of section 5.3.3 carry the tags {@code 5}, {@code 5.3} and {@code 5.3.3}.
 *
 * <p>On a method, it makes that one method a spec test, in any class and under any engine.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(SectionExtension.class)
@API(status = STABLE, since = "0.1.0")
public @interface SpecSection {
  /** The section's number, such as {@code "5.3.3"}, or its {@code #anchor}. */
  String value();

  /** If given, the coverage check compares it with the manifest, which catches renumbering. */
  String title() default "";
}
