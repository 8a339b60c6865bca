/**
 * Fourier transforms. There are three, and none can stand in for another:
 *
 * <ul>
 *   <li>{@code RealSynthesis} makes fractional Gaussian noise. Seeded paths depend on its rounding,
 *       and on the order in which it takes its coefficients.
 *   <li>{@code LibraryTransforms} and {@code CausalFilter} call JTransforms, which the caller
 *       brings. Seeded power-law noise and rough Bergomi paths depend on its rounding.
 *   <li>{@code LaneTransform} needs no library, starts no thread and makes no garbage. With
 *       JTransforms, SP 800-22's spectral test would allocate five times as much to prepare for a
 *       million bits, and 8 MB more for every stream.
 * </ul>
 *
 * <p>New code takes {@code LaneTransform} to repeat one length, and {@code LibraryTransforms} for a
 * single series of any length.
 */
@NullMarked
package org.aleator.numerics.fourier;

import org.jspecify.annotations.NullMarked;
