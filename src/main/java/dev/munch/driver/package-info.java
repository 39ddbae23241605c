/** What the command and the build plugins share when they turn many specs into files. */
@NullMarked
package dev.munch.driver;

import org.jspecify.annotations.NullMarked;
