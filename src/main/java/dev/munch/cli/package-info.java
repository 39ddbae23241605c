/** The {@code munch} command: arguments in, calls to the library, text and an exit status out. */
@NullMarked
package dev.munch.cli;

import org.jspecify.annotations.NullMarked;
