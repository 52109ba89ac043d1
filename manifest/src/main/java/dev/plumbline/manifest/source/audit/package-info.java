/** Internal: the importer for jboss-test-audit's lists of assertions. */
@NullMarked
package dev.plumbline.manifest.source.audit;

import org.jspecify.annotations.NullMarked;
