/**
 * What annotations declare, whatever is selected to run. Public only for Plumbline's other modules.
 */
@NullMarked
package dev.plumbline.harness.declared;

import org.jspecify.annotations.NullMarked;
