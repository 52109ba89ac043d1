/** Internal: the importer for Spec Markdown. */
@NullMarked
package dev.plumbline.manifest.source.specmd;

import org.jspecify.annotations.NullMarked;
