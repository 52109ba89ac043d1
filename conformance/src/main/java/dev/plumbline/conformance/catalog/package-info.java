/** Internal: the targets that can be named, and where their drivers and gaps files are. */
@NullMarked
package dev.plumbline.conformance.catalog;

import org.jspecify.annotations.NullMarked;
