/** Assertions about the target under test. Start from {@link Expectations}. */
@NullMarked
package dev.plumbline.conformance.expect;

import org.jspecify.annotations.NullMarked;
