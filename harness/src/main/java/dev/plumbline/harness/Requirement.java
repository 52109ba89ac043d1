package dev.plumbline.harness;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Cites the requirements that a test proves. A test that cites none is a must of its section. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface Requirement {
  /** Ids from the test's own section, or {@code "6.4.3/some-id"} for one of another section. */
  String[] value();
}
