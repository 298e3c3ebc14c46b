/** Compares a command with each platform's facts, for nonportable-option. */
@NullMarked
package dev.argwise.rules.portability;

import org.jspecify.annotations.NullMarked;
