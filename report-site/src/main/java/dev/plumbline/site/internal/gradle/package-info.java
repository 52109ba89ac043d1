/**
 * The half of the Gradle plugin that runs in a JVM of its own, and reads what the other half
 * gathered.
 */
@NullMarked
package dev.plumbline.site.internal.gradle;

import org.jspecify.annotations.NullMarked;
