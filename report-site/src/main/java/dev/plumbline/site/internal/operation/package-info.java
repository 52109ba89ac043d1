/** What all operations share. Each front passes its options to them, and prints. */
@NullMarked
package dev.plumbline.site.internal.operation;

import org.jspecify.annotations.NullMarked;
