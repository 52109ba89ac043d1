/** The suite for GraphQL over HTTP. Each operation that it sends selects meta-fields only. */
@NullMarked
package dev.plumbline.conformance.overhttp;

import org.jspecify.annotations.NullMarked;
