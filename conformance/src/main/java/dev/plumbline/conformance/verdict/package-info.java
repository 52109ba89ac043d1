/** Internal: the one path from a check to a verdict and its evidence, for every kind of target. */
@NullMarked
package dev.plumbline.conformance.verdict;

import org.jspecify.annotations.NullMarked;
