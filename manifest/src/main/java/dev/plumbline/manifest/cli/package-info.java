/** Internal: the {@code manifest} commands. They need picocli, which is optional. */
@NullMarked
package dev.plumbline.manifest.cli;

import org.jspecify.annotations.NullMarked;
