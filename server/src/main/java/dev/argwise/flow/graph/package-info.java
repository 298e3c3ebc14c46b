/**
 * The strings of a script as a graph of computations, the states that hold them, and the solver.
 */
@NullMarked
package dev.argwise.flow.graph;

import org.jspecify.annotations.NullMarked;
