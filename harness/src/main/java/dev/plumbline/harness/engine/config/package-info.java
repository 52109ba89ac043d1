/** Internal: the settings, and what the engine knows of the build that it runs in. */
@NullMarked
package dev.plumbline.harness.engine.config;

import org.jspecify.annotations.NullMarked;
