/** What a specification demands: model, YAML format, importers and diff. */
@NullMarked
package dev.plumbline.manifest;

import org.jspecify.annotations.NullMarked;
