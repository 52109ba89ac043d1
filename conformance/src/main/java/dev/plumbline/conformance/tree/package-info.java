/** Builds the syntax trees that tests expect. Start from {@link Trees}. */
@NullMarked
package dev.plumbline.conformance.tree;

import org.jspecify.annotations.NullMarked;
