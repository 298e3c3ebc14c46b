/** The rules for portable pathnames, over plain strings. */
@NullMarked
package dev.argwise.pathname;

import org.jspecify.annotations.NullMarked;
