/**
 * Internal: the suite's own reading of a request, with which it changes a failed input and names
 * what is in it. It never decides whether a test passes.
 */
@NullMarked
package dev.plumbline.conformance.reading;

import org.jspecify.annotations.NullMarked;
