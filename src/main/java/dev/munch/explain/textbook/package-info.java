/** What only teaching needs: followpos, sets of states, Moore's rounds and postfix patterns. */
@NullMarked
package dev.munch.explain.textbook;

import org.jspecify.annotations.NullMarked;
