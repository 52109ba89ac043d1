/** Internal: reads the golden documents for the suite and the command line. */
@NullMarked
package dev.plumbline.conformance.corpus;

import org.jspecify.annotations.NullMarked;
