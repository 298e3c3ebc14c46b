/** The grammar of each utility on each platform, read from data files. */
@NullMarked
package dev.argwise.catalog;

import org.jspecify.annotations.NullMarked;
