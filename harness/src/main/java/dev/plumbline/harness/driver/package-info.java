/**
 * Talking to a target, often a process that speaks JSON lines, and keeping its trouble apart from
 * its answers. Start at {@link Supervisor}.
 */
@NullMarked
package dev.plumbline.harness.driver;

import org.jspecify.annotations.NullMarked;
