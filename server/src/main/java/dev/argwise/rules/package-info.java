/** One class a rule: facts in, findings with fixes out. */
@NullMarked
package dev.argwise.rules;

import org.jspecify.annotations.NullMarked;
