/** Internal: results as a terminal shows them. */
@NullMarked
package dev.plumbline.harness.console;

import org.jspecify.annotations.NullMarked;
