/** Output formats. */
@NullMarked
package dev.argwise.report;

import org.jspecify.annotations.NullMarked;
