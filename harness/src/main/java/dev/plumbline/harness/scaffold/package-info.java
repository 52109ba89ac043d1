/** Internal: writes test classes for a manifest, and finds those that are written. */
@NullMarked
package dev.plumbline.harness.scaffold;

import org.jspecify.annotations.NullMarked;
