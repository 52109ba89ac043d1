/** Public only for Plumbline's other packages. Nothing here is a promise to users. */
@NullMarked
package dev.plumbline.harness.internal;

import org.jspecify.annotations.NullMarked;
