/** Internal: runs the descriptors, and decides each test's outcome. */
@NullMarked
package dev.plumbline.harness.engine.execution;

import org.jspecify.annotations.NullMarked;
