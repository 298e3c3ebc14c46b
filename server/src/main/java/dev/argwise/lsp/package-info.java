/** The language server. */
@NullMarked
package dev.argwise.lsp;

import org.jspecify.annotations.NullMarked;
