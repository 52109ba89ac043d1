/** Internal: the commands {@code run}, {@code check} and {@code gaps}. They need picocli. */
@NullMarked
package dev.plumbline.harness.cli;

import org.jspecify.annotations.NullMarked;
