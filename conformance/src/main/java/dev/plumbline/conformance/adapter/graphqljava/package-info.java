/** Internal: graphql-java as a target. */
@NullMarked
package dev.plumbline.conformance.adapter.graphqljava;

import org.jspecify.annotations.NullMarked;
