/** The JUnit Platform engine. The packages below this one are internal. */
@NullMarked
package dev.plumbline.harness.engine;

import org.jspecify.annotations.NullMarked;
