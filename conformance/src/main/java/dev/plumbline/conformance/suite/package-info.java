/** The conformance suite for GraphQL: a package for each chapter, a class for each section. */
@NullMarked
package dev.plumbline.conformance.suite;

import org.jspecify.annotations.NullMarked;
