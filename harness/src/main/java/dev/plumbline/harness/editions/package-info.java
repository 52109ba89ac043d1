/** Internal: carries one set of tests to each edition of a spec. */
@NullMarked
package dev.plumbline.harness.editions;

import org.jspecify.annotations.NullMarked;
