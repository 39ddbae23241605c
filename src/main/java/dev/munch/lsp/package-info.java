/**
 * The language server. {@link dev.munch.lsp.Connection} speaks the protocol, {@code Workspace}
 * keeps an {@code Analysis} of each spec up to date, and each feature is a function of those.
 */
@NullMarked
package dev.munch.lsp;

import org.jspecify.annotations.NullMarked;
