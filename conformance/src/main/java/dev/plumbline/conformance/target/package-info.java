/** What an implementation on the JVM provides in order to be judged. */
@NullMarked
package dev.plumbline.conformance.target;

import org.jspecify.annotations.NullMarked;
