package dev.munch.read.jflex;

import dev.munch.spec.JFlexVersion;

/**
 * What a build, and not the spec, says about a JFlex spec.
 *
 * @param jlex whether it is read as with JFlex's {@code --jlex}
 * @param legacyDot whether its dot matches everything but LF
 * @param compat the version that it was written for
 * @param intellij whether its class has the form for the IntelliJ platform
 */
public record JFlexFlags(boolean jlex, boolean legacyDot, JFlexVersion compat, boolean intellij) {}
