/** What every part of a generated class needs on top of JavaPoet. Not API. */
@NullMarked
package dev.munch.emit.java;

import org.jspecify.annotations.NullMarked;
