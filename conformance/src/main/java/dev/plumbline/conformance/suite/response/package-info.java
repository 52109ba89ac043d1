/** Chapter 7, Response. */
@NullMarked
package dev.plumbline.conformance.suite.response;

import org.jspecify.annotations.NullMarked;
