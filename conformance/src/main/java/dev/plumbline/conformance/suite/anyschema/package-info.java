/**
 * The tests that need no schema of their own. They alone run on a live endpoint, and they run on
 * each library too. See {@link dev.plumbline.conformance.anyschema.AnySchema} for their rules.
 */
@NullMarked
package dev.plumbline.conformance.suite.anyschema;

import org.jspecify.annotations.NullMarked;
