/** Finds what a script uses that bash 3.2, the one that macOS has, lacks or reads differently. */
@NullMarked
package dev.argwise.rules.bash;

import org.jspecify.annotations.NullMarked;
