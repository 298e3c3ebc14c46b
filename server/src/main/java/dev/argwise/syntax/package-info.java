/** Turns text into an immutable tree; never fails, and recovers after an error. */
@NullMarked
package dev.argwise.syntax;

import org.jspecify.annotations.NullMarked;
