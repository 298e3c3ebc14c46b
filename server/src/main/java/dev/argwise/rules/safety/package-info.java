/**
 * Decides which fixes are safe: each kind states what must be shown, and anything less is unsafe.
 */
@NullMarked
package dev.argwise.rules.safety;

import org.jspecify.annotations.NullMarked;
