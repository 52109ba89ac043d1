/** Tests of chapter 5, Validation. */
@NullMarked
package dev.plumbline.conformance.suite.validation;

import org.jspecify.annotations.NullMarked;
