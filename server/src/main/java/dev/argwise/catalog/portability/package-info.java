/** What option lists do not say: values and forms that differ, and the portable spellings. */
@NullMarked
package dev.argwise.catalog.portability;

import org.jspecify.annotations.NullMarked;
