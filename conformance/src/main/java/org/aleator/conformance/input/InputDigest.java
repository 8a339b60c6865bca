package org.aleator.conformance.input;

/**
 * The SHA-256 of an input as it is stored, before any unpacking or decoding.
 *
 * @param sha256 the digest in lower-case hex, as {@code sha256sum} prints it
 * @param bytes how many bytes it covers, from the first
 * @param whole whether those are known to be all that there is
 * @since 0.2.0
 */
public record InputDigest(String sha256, long bytes, boolean whole) {}
