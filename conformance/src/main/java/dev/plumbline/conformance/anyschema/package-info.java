/** Internal: helpers for the tests that work on any schema, and so on a live endpoint. */
@NullMarked
package dev.plumbline.conformance.anyschema;

import org.jspecify.annotations.NullMarked;
