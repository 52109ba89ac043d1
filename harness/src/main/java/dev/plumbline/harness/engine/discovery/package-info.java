/** Internal: turns a launcher's selectors into descriptors. */
@NullMarked
package dev.plumbline.harness.engine.discovery;

import org.jspecify.annotations.NullMarked;
