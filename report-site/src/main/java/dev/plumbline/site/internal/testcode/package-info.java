/** Reads, writes and rewrites the code of tests. */
@NullMarked
package dev.plumbline.site.internal.testcode;

import org.jspecify.annotations.NullMarked;
