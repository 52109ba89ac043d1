/**
 * The results file and the figures drawn from it. The file format is a promise to users; these
 * types are public only for Plumbline's other modules.
 */
@NullMarked
package dev.plumbline.harness.results;

import org.jspecify.annotations.NullMarked;
