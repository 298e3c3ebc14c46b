/** The pathnames that a script creates or refers to, and where it spells them. */
@NullMarked
package dev.argwise.flow.names;

import org.jspecify.annotations.NullMarked;
