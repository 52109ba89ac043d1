/** Internal: has the current target parse the examples in the spec's source. */
@NullMarked
package dev.plumbline.conformance.examples;

import org.jspecify.annotations.NullMarked;
