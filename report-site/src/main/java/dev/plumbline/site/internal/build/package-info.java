/**
 * What Maven and Gradle share. Each gathers settings and facts about its build, and passes them
 * here.
 */
@NullMarked
package dev.plumbline.site.internal.build;

import org.jspecify.annotations.NullMarked;
