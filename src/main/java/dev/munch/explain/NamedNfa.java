package dev.munch.explain;

import dev.munch.automata.Nfa;
import java.util.List;

/**
 * An NFA from a file.
 *
 * @param names what the file calls each state; empty if it just numbers them
 */
public record NamedNfa(Nfa nfa, List<String> names) {}
