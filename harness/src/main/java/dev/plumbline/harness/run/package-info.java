/** Suites as services, and running one on a target. Start at {@link Suite}. */
@NullMarked
package dev.plumbline.harness.run;

import org.jspecify.annotations.NullMarked;
