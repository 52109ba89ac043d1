/** Chapter 6, Execution. */
@NullMarked
package dev.plumbline.conformance.suite.execution;

import org.jspecify.annotations.NullMarked;
