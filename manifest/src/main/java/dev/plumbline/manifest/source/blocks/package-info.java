/**
 * Internal: the terms in which every importer hands on a document, and the tools that they share.
 */
@NullMarked
package dev.plumbline.manifest.source.blocks;

import org.jspecify.annotations.NullMarked;
