/** Renders results as AsciiDoc and a static HTML site. */
@NullMarked
package dev.plumbline.site;

import org.jspecify.annotations.NullMarked;
