/** The operation that runs suites on targets. */
@NullMarked
package dev.plumbline.site.internal.operation.run;

import org.jspecify.annotations.NullMarked;
