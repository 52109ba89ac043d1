/** The operations on results: check, report and update gaps. */
@NullMarked
package dev.plumbline.site.internal.operation.results;

import org.jspecify.annotations.NullMarked;
