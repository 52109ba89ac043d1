/** Internal: reads and rewrites what users' tests say about a manifest. */
@NullMarked
package dev.plumbline.manifest.testcode;

import org.jspecify.annotations.NullMarked;
