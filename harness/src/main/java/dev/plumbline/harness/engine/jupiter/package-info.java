/** Internal: drives Jupiter through the Platform's engine interface, in each JUnit version. */
@NullMarked
package dev.plumbline.harness.engine.jupiter;

import org.jspecify.annotations.NullMarked;
