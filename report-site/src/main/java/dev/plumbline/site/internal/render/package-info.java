/** Internal: turns templates into files. Nothing here is a promise to users. */
@NullMarked
package dev.plumbline.site.internal.render;

import org.jspecify.annotations.NullMarked;
