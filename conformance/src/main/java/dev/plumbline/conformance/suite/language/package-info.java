/** Chapter 2, Language. */
@NullMarked
package dev.plumbline.conformance.suite.language;

import org.jspecify.annotations.NullMarked;
