/**
 * The normal values that drive a batch of paths: pseudorandom, stratified or of low discrepancy.
 */
@NullMarked
package org.aleator.pricing.montecarlo.draws;

import org.jspecify.annotations.NullMarked;
