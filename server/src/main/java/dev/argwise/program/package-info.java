/**
 * Parses the small languages within arguments, and lists the constructs that platforms read
 * differently.
 */
@NullMarked
package dev.argwise.program;

import org.jspecify.annotations.NullMarked;
