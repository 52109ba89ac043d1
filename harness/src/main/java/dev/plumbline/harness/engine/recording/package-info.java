/** Internal: gathers outcomes into results, and takes them to a file or the caller. */
@NullMarked
package dev.plumbline.harness.engine.recording;

import org.jspecify.annotations.NullMarked;
