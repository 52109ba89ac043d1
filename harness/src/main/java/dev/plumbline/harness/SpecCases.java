package dev.plumbline.harness;

import static org.apiguardian.api.API.Status.STABLE;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;
import org.junit.platform.commons.annotation.Testable;

/**
 * Marks a static method without parameters that returns a {@code Stream} of {@link SpecCase}. Each
 * case is a test, with the id {@code Class#method[id]}.
 *
 * <p>The method is called once, when tests are discovered, and so before any target has started. It
 * is an error if it throws or gives no case. Jupiter's set-up methods and extensions do not apply
 * to cases.
 */
@Documented
@Testable
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@API(status = STABLE, since = "0.1.0")
public @interface SpecCases {}
