/** Tests of chapter 4, Introspection, and of appendix D. */
@NullMarked
package dev.plumbline.conformance.suite.introspection;

import org.jspecify.annotations.NullMarked;
