/**
 * What the rules ask of a script: its commands, what each word can be, and which platforms get
 * there.
 */
@NullMarked
package dev.argwise.flow;

import org.jspecify.annotations.NullMarked;
