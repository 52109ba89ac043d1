/** Annotations and a JUnit Platform engine that tie tests to a specification. */
@NullMarked
package dev.plumbline.harness;

import org.jspecify.annotations.NullMarked;
