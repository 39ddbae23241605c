/** The model of a scanner that both front ends produce: rules, modes and the user's Java. */
@NullMarked
package dev.munch.spec;

import org.jspecify.annotations.NullMarked;
