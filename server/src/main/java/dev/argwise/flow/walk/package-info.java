/** The one walk over a file's control flow, which builds its value graph and finds its commands. */
@NullMarked
package dev.argwise.flow.walk;

import org.jspecify.annotations.NullMarked;
