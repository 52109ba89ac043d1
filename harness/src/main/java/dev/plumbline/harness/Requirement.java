package dev.plumbline.harness;

import static org.apiguardian.api.API.Status.STABLE;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/** Cites the requirements that a test proves. A test that cites none is a must of its section. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@API(status = STABLE, since = "0.1.0")
public @interface Requirement {
  /**
   * Ids from the test's own section, or {@code "6.4.3/some-id"} for one of another section, which
   * the test then covers too.
   */
  String[] value();
}
