/**
 * Internal: finds what is behind a failure, by experiments on the failed request. Start to read at
 * {@link dev.plumbline.conformance.cause.Inquiry}.
 */
@NullMarked
package dev.plumbline.conformance.cause;

import org.jspecify.annotations.NullMarked;
