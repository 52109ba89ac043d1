/** Internal: Apollo Kotlin's parser and validator as a target. */
@NullMarked
package dev.plumbline.conformance.adapter.apollo;

import org.jspecify.annotations.NullMarked;
