/** Internal: talking to a target, in process or over stdio, and keeping its trouble apart. */
@NullMarked
package dev.plumbline.conformance.session;

import org.jspecify.annotations.NullMarked;
