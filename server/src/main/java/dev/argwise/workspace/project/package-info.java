/**
 * Reads what a repository says about its scripts: where they run, who calls them, and whose they
 * are.
 */
@NullMarked
package dev.argwise.workspace.project;

import org.jspecify.annotations.NullMarked;
