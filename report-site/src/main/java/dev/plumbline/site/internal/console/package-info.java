/** What is printed: the terminal, and the summary of a run. */
@NullMarked
package dev.plumbline.site.internal.console;

import org.jspecify.annotations.NullMarked;
