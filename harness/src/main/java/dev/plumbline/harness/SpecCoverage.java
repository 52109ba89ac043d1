package dev.plumbline.harness;

import static org.apiguardian.api.API.Status.STABLE;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;
import org.junit.platform.commons.annotation.Testable;

/**
 * Names the manifest for the spec tests of this package and those below it, down to the next
 * package with a coverage class of its own. If it is the only one in its module, it covers all of
 * that. Running this class runs the coverage check. A subclass without tests inherits the
 * annotation, and covers its own package.
 */
@Documented
@Inherited
@Testable
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@API(status = STABLE, since = "0.1.0")
public @interface SpecCoverage {
  /**
   * A class path resource, looked for beside this class and then at the root. Of several {@link
   * #editions}, it is the one that tests cite, and that is run unless another is asked for.
   */
  String value();

  /** All editions that the tests serve, oldest first, if there are several. */
  Edition[] editions() default {};

  /** Says at run time what is being tested. Without one, the {@code plumbline.*} settings do. */
  Class<? extends TargetProvider> target() default TargetProvider.class;

  /**
   * Ids of tests that the suite no longer has, or the start of such ids. In a gaps file they give a
   * notice and fail nothing.
   */
  String[] retiredTests() default {};

  /** One edition of the spec. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({})
  @API(status = STABLE, since = "0.1.0")
  @interface Edition {
    /** What settings, gaps files and {@link Editions} call it. */
    String id();

    /** A class path resource, found as {@link SpecCoverage#value} is. */
    String manifest();
  }
}
