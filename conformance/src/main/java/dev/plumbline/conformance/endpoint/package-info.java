/** Internal: asking a live endpoint over HTTP, within limits and without leaking credentials. */
@NullMarked
package dev.plumbline.conformance.endpoint;

import org.jspecify.annotations.NullMarked;
