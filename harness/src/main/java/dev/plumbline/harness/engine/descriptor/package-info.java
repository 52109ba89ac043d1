/** Internal: the tree of tests that discovery builds and execution walks. */
@NullMarked
package dev.plumbline.harness.engine.descriptor;

import org.jspecify.annotations.NullMarked;
