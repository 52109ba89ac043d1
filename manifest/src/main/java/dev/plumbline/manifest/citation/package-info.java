/** Finds what a test means when it cites a section or a requirement. */
@NullMarked
package dev.plumbline.manifest.citation;

import org.jspecify.annotations.NullMarked;
