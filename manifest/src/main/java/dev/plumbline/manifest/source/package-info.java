/** Internal: importers that read a specification's source. It may change at any time. */
@NullMarked
package dev.plumbline.manifest.source;

import org.jspecify.annotations.NullMarked;
