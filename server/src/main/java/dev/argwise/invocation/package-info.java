/** A command as a utility sees it: options, option-arguments, operands and their roles. */
@NullMarked
package dev.argwise.invocation;

import org.jspecify.annotations.NullMarked;
