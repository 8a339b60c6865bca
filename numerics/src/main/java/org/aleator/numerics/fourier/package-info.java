/**
 * The fast Fourier transform and what is built on it. All of it runs on the caller's thread, and
 * gives the same bits on every JDK and processor, with or without the Vector API. A complex value
 * is two neighbouring doubles, the real part first.
 *
 * <p>{@code FourierTransform} takes any length, {@code CausalFilter} convolves, {@code Periodogram}
 * gives a real series' power, and {@code RealSynthesis} makes a real series from coefficients. They
 * share one algorithm, {@code ButterflyPasses}. Seeded paths depend on its rounding at powers of
 * two. {@code ModulusScan} tells a Fourier integral how far out a characteristic function matters.
 */
@NullMarked
package org.aleator.numerics.fourier;

import org.jspecify.annotations.NullMarked;
