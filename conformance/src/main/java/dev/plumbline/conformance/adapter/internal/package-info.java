/** Internal: what the built-in adapters share. */
@NullMarked
package dev.plumbline.conformance.adapter.internal;

import org.jspecify.annotations.NullMarked;
