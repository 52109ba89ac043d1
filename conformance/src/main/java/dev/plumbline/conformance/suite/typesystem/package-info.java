/** Chapter 3, Type System. */
@NullMarked
package dev.plumbline.conformance.suite.typesystem;

import org.jspecify.annotations.NullMarked;
