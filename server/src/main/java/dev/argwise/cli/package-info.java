/** The command line. */
@NullMarked
package dev.argwise.cli;

import org.jspecify.annotations.NullMarked;
