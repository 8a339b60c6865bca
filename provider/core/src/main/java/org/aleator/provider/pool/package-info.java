/**
 * The state that all instances of an algorithm share: its DRBGs and when they reseed.
 *
 * <p>Each algorithm has one root and 8 to 256 lanes, two or more per processor. A lane reseeds from
 * the root and the operating system whenever the root has changed or its 100 ms are up. One DRBG
 * request is at most 32 KiB, half of the standard's limit, and a larger call is split.
 *
 * <p>Small requests come from a buffer of at most 16 KiB, which is overwritten as it is served.
 * There is one for each lane, and 128 for busy threads. Light use is not buffered at all.
 */
@NullMarked
package org.aleator.provider.pool;

import org.jspecify.annotations.NullMarked;
