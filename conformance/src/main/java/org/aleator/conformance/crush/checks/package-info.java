/**
 * The tests of the built-in battery. SmallCrush's are those of L'Ecuyer and Simard (2007),
 * "TestU01: a C library for empirical testing of random number generators", and its user's guide.
 * Bit 0 of a word is the least significant. Not exported.
 */
@NullMarked
package org.aleator.conformance.crush.checks;

import org.jspecify.annotations.NullMarked;
