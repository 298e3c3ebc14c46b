/** The pathnames that a script creates or refers to, and where it spells them. */
@NullMarked
package dev.argwise.rules.names;

import org.jspecify.annotations.NullMarked;
