/** Internal: what Maven loads when this jar is a build extension. */
@NullMarked
package dev.plumbline.site.internal.maven;

import org.jspecify.annotations.NullMarked;
