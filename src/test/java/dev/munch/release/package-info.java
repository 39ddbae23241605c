/**
 * Keeps the promises of release 0.1.0. The resources of this package are what that release read and
 * printed, and they never change: a failure here means that a user's program or build would break.
 * Additions pass.
 */
package dev.munch.release;
