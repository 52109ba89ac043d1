/** Internal: what GraphQL adds to the command line: its suites, its targets and {@code driver}. */
@NullMarked
package dev.plumbline.conformance.cli;

import org.jspecify.annotations.NullMarked;
