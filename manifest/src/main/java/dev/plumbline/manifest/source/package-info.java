/**
 * Internal: reads a specification's source. It may change at any time. Each format has a package
 * below this one, which turns files into blocks. The rules that make sections and requirements of
 * blocks are here, and are the same for all.
 */
@NullMarked
package dev.plumbline.manifest.source;

import org.jspecify.annotations.NullMarked;
