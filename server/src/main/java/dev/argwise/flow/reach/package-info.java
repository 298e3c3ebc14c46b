/** Which platforms reach a command, and whether the script provides for its failure. */
@NullMarked
package dev.argwise.flow.reach;

import org.jspecify.annotations.NullMarked;
