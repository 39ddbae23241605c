/** Drawings and the web page. Only this package loads the layout library. */
@NullMarked
package dev.munch.explain.page;

import org.jspecify.annotations.NullMarked;
