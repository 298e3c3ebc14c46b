/** What a word can start with, where that came from, and which platforms reach a command. */
@NullMarked
package dev.argwise.flow;

import org.jspecify.annotations.NullMarked;
