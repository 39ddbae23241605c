/** Questions asked of a spec's DFA, answered with example inputs. Not API. */
@NullMarked
package dev.munch.lint;

import org.jspecify.annotations.NullMarked;
