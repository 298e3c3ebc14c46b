/**
 * Finds the patterns, scripts and formats among a command's words, and where each character is
 * written.
 */
@NullMarked
package dev.argwise.rules.programs;

import org.jspecify.annotations.NullMarked;
