/** Internal: a manifest with its declared tests and known gaps, and the checks on them. */
@NullMarked
package dev.plumbline.harness.engine.spec;

import org.jspecify.annotations.NullMarked;
