package org.aleator.provider.entropy;

/** Why entropy is wanted, in the order in which a device serves waiting requests. */
public enum Urgency {
  /** A reseed that has fallen due, on which all of an algorithm's callers depend. */
  ROUTINE_RESEED,
  /** One caller's {@code reseed} or prediction resistance. */
  REQUESTED_RESEED,
  /** One caller's {@code generateSeed}. */
  SEED
}
