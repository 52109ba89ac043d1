package dev.plumbline.harness;

import static org.apiguardian.api.API.Status.STABLE;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/**
 * Ties a class, a method or some of their cases to a range of the {@link SpecCoverage#editions}. In
 * any other edition they do not exist. Numbers and ids are read in the edition of the range that is
 * nearest to the default one.
 *
 * <p>A test needs no range for an edition that lacks its section, or all that it cites.
 */
@Documented
@Inherited
@Repeatable(Editions.Several.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@API(status = STABLE, since = "0.1.0")
public @interface Editions {
  /** The id of the first edition in the range. Without one, it starts with the oldest. */
  String from() default "";

  /** The id of the last edition in the range. Without one, it has no end. */
  String until() default "";

  /** Limits the range to each case whose id holds one of these texts between its brackets. */
  String[] cases() default {};

  /** Holds repeated annotations. */
  @Documented
  @Inherited
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.TYPE})
  @API(status = STABLE, since = "0.1.0")
  @interface Several {
    Editions[] value();
  }
}
