/**
 * The Gradle plugin. It gathers settings and facts, and hands them to Plumbline in a JVM of its
 * own.
 */
@NullMarked
package dev.plumbline.gradle;

import org.jspecify.annotations.NullMarked;
