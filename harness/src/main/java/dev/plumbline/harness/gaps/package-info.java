/**
 * The gaps file. The file format is a promise to users; these types are public only for Plumbline's
 * other modules.
 */
@NullMarked
package dev.plumbline.harness.gaps;

import org.jspecify.annotations.NullMarked;
