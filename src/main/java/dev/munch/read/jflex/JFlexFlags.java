package dev.munch.read.jflex;

import dev.munch.spec.JFlexVersion;
import org.jspecify.annotations.Nullable;

/**
 * What a build, and not the spec, says about a JFlex spec.
 *
 * @param jlex whether it is read as with JFlex's {@code --jlex}
 * @param legacyDot whether its dot matches everything but LF
 * @param compat the version that it was written for
 * @param intellij whether its class has the form for the IntelliJ platform
 * @param inputStreamCtor whether its class has a constructor for an {@code InputStream}; null
 *     leaves that to the version
 */
public record JFlexFlags(
    boolean jlex,
    boolean legacyDot,
    JFlexVersion compat,
    boolean intellij,
    @Nullable Boolean inputStreamCtor) {}
