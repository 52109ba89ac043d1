/** The main class, which knows no spec, and the command {@code report}. */
@NullMarked
package dev.plumbline.site.cli;

import org.jspecify.annotations.NullMarked;
