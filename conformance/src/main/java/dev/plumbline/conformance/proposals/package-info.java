/** Proposed changes to GraphQL. They run only on request, and never count towards conformance. */
@NullMarked
package dev.plumbline.conformance.proposals;

import org.jspecify.annotations.NullMarked;
