/** From patterns to a minimal DFA, on flat int arrays. Not API. */
@NullMarked
package dev.munch.automata;

import org.jspecify.annotations.NullMarked;
