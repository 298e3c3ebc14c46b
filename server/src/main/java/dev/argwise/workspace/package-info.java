/** Settings files; finding, reading and writing scripts. */
@NullMarked
package dev.argwise.workspace;

import org.jspecify.annotations.NullMarked;
