/**
 * Finds the shell code in Makefiles, Dockerfiles, CI jobs and the like, with a map back to the
 * file.
 */
@NullMarked
package dev.argwise.host;

import org.jspecify.annotations.NullMarked;
