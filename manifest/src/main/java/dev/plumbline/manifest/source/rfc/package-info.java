/** Internal: the importer for the plain text of RFCs. */
@NullMarked
package dev.plumbline.manifest.source.rfc;

import org.jspecify.annotations.NullMarked;
