package org.aleator.cli.values;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.cli.terminal.Failure;
import org.bouncycastle.math.Primes;

/** Picks one of a range's primes, each as likely as any other, with Bouncy Castle's tests. */
final class PrimeSearch {
  /** No composite below 2^64 passes Miller-Rabin on all twelve of these bases. */
  private static final List<BigInteger> BASES = IntStream.of(
          2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)
      .mapToObj(BigInteger::valueOf)
      .toList();

  /** A composite passes this many random rounds with probability at most 2^-128. */
  private static final int ROUNDS_PAST_64_BITS = 64;

  /** At 8,192 bits a range of ordinary density defeats this many with probability e^-35. */
  private static final int MOST_CANDIDATES = 200_000;

  private final SecureRandom random;
  private final int leastRounds;

  PrimeSearch(SecureRandom random, int leastRounds) {
    this.random = random;
    this.leastRounds = leastRounds;
  }

  /** Stepping to the next prime would favour those after long gaps, so each try is a new draw. */
  BigInteger pick(UniformRange range) {
    int candidates = range.count().min(BigInteger.valueOf(MOST_CANDIDATES)).intValueExact();
    Set<BigInteger> tried = new HashSet<>();
    while (tried.size() < candidates) {
      BigInteger candidate = range.draw(random);
      if (tried.add(candidate.subtract(range.least())) && isPrime(candidate)) {
        return candidate;
      }
    }
    throw Failure.badInput((range.count().equals(BigInteger.valueOf(candidates))
            ? "there is no prime"
            : candidates + " tries found no prime")
        + " from "
        + range.least()
        + " to "
        + range.most()
        + "; widen the range");
  }

  boolean isPrime(BigInteger n) {
    if (n.compareTo(BigInteger.valueOf(Primes.SMALL_FACTOR_LIMIT)) <= 0) {
      int small = n.intValueExact();
      return small >= 2 && IntStream.range(2, small).noneMatch(factor -> small % factor == 0);
    }
    if (Primes.hasAnySmallFactors(n)) {
      return false;
    }
    if (n.bitLength() > Long.SIZE) {
      return Primes.isMRProbablePrime(n, random, Math.max(leastRounds, ROUNDS_PAST_64_BITS));
    }
    return BASES.stream().allMatch(base -> Primes.isMRProbablePrimeToBase(n, base))
        && (leastRounds <= BASES.size()
            || Primes.isMRProbablePrime(n, random, leastRounds - BASES.size()));
  }
}
