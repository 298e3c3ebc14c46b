/** What is known of a string: its few possible texts, how it can start, and where it comes from. */
@NullMarked
package dev.argwise.flow.value;

import org.jspecify.annotations.NullMarked;
