/** Internal: reading and writing files, for Plumbline's own modules. It may change at any time. */
@NullMarked
package dev.plumbline.manifest.io;

import org.jspecify.annotations.NullMarked;
