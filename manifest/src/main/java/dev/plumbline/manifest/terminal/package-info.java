/** What the commands of all modules share: one way to print, exit codes, and how each is found. */
@NullMarked
package dev.plumbline.manifest.terminal;

import org.jspecify.annotations.NullMarked;
