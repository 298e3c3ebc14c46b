/** Commands that provide for their own failure: feature probes, and the two sides of a fallback. */
@NullMarked
package dev.argwise.flow.fallback;

import org.jspecify.annotations.NullMarked;
