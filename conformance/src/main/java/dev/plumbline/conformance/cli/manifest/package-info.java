/** Internal: the {@code manifest} and {@code scaffold} commands. They serve any spec. */
@NullMarked
package dev.plumbline.conformance.cli.manifest;

import org.jspecify.annotations.NullMarked;
