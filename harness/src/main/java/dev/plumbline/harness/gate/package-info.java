/** The gate: it reads results once the tests are over, and says whether the build is red. */
@NullMarked
package dev.plumbline.harness.gate;

import org.jspecify.annotations.NullMarked;
