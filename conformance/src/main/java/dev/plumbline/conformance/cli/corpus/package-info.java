/** Internal: the command that exports the golden documents. */
@NullMarked
package dev.plumbline.conformance.cli.corpus;

import org.jspecify.annotations.NullMarked;
