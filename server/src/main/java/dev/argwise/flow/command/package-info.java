/**
 * A command with the values of its words: what it runs, what its words hold, and what it prints.
 */
@NullMarked
package dev.argwise.flow.command;

import org.jspecify.annotations.NullMarked;
