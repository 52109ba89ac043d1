/** Internal: the command line. Its flags and exit codes are public, its classes are not. */
@NullMarked
package dev.plumbline.conformance.cli;

import org.jspecify.annotations.NullMarked;
