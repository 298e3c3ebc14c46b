/** Finds the files that a script sources, without any I/O of its own. */
@NullMarked
package dev.argwise.flow.source;

import org.jspecify.annotations.NullMarked;
