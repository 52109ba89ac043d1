/** The operations on a manifest: import, check, diff, renumber and scaffold. */
@NullMarked
package dev.plumbline.site.internal.operation.manifest;

import org.jspecify.annotations.NullMarked;
