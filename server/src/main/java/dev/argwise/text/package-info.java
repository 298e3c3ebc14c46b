/** Source text, ranges, lines and edits. */
@NullMarked
package dev.argwise.text;

import org.jspecify.annotations.NullMarked;
