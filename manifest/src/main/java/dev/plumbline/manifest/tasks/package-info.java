/** Internal: the operations behind the manifest commands and the Maven goals. */
@NullMarked
package dev.plumbline.manifest.tasks;

import org.jspecify.annotations.NullMarked;
