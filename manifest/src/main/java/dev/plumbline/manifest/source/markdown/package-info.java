/** Internal: the importer for Markdown and its dialects. */
@NullMarked
package dev.plumbline.manifest.source.markdown;

import org.jspecify.annotations.NullMarked;
