/** The GraphQL conformance suite, its targets and the command line. */
@NullMarked
package dev.plumbline.conformance;

import org.jspecify.annotations.NullMarked;
