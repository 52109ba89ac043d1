/** Internal: the importer for published pages, and for HTML inside other formats. */
@NullMarked
package dev.plumbline.manifest.source.html;

import org.jspecify.annotations.NullMarked;
