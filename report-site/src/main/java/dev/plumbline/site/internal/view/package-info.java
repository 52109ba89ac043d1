/** Internal: results, arranged as the templates show them. Public only for FreeMarker. */
@NullMarked
package dev.plumbline.site.internal.view;

import org.jspecify.annotations.NullMarked;
