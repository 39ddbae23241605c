/** Code point sets, Unicode properties, case folding and strict decoding. Not API. */
@NullMarked
package dev.munch.unicode;

import org.jspecify.annotations.NullMarked;
