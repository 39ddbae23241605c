/** Whether two specs or patterns do the same, and if not, a shortest input that shows it. */
@NullMarked
package dev.munch.explain.diff;

import org.jspecify.annotations.NullMarked;
