/** Internal: the importer for AsciiDoc. */
@NullMarked
package dev.plumbline.manifest.source.asciidoc;

import org.jspecify.annotations.NullMarked;
