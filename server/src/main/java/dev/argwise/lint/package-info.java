/** Source and settings to findings; suppressions; applying fixes. */
@NullMarked
package dev.argwise.lint;

import org.jspecify.annotations.NullMarked;
