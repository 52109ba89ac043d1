/** The JUnit Platform engine. Its types are public only so that JUnit can load them. */
@NullMarked
package dev.plumbline.harness.engine;

import org.jspecify.annotations.NullMarked;
