/** Internal: compares two manifests, and carries labels across. It may change at any time. */
@NullMarked
package dev.plumbline.manifest.drift;

import org.jspecify.annotations.NullMarked;
