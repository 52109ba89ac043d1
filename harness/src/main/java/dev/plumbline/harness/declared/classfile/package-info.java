/**
 * Internal: lists and reads class files as bytes. No class is loaded, so annotations that are not
 * kept at run time are seen, and so are classes for a newer Java.
 */
@NullMarked
package dev.plumbline.harness.declared.classfile;

import org.jspecify.annotations.NullMarked;
