/** What {@code bin/argwise} runs to prepare a quick start. */
@NullMarked
package dev.argwise.launcher;

import org.jspecify.annotations.NullMarked;
