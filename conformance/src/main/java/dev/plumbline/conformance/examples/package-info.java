/** Internal: finds the examples in the spec's source that every parser has to accept. */
@NullMarked
package dev.plumbline.conformance.examples;

import org.jspecify.annotations.NullMarked;
