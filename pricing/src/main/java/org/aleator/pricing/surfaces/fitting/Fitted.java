package org.aleator.pricing.surfaces.fitting;

/** The best parameters that a search met, and whether it came to rest there. */
public record Fitted<P>(P parameters, boolean converged) {}
