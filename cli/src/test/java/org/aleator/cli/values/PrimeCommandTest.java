package org.aleator.cli.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.aleator.cli.Refusals;
import org.aleator.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrimeCommandTest {
  private static PrimeSearch repeatableSearch() throws NoSuchAlgorithmException {
    SecureRandom repeatable = SecureRandom.getInstance("SHA1PRNG");
    repeatable.setSeed(1);
    return new PrimeSearch(repeatable, 1);
  }

  @Test
  void primalityAgreesWithTheJdks() throws NoSuchAlgorithmException {
    PrimeSearch search = repeatableSearch();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 6000; i++) {
      BigInteger n = BigInteger.valueOf(i < 3000 ? i : random.nextLong() >>> (1 + i % 50));
      assertThat(search.isPrime(n)).as("%s", n).isEqualTo(n.isProbablePrime(100));
    }
  }

  /** The least composites that pass the first 5, 7, 11 and 12 prime bases. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2152302898747",
        "341550071728321",
        "3825123056546413051",
        "318665857834031151167461"
      })
  void strongPseudoprimeIsComposite(BigInteger n) throws NoSuchAlgorithmException {
    assertThat(repeatableSearch().isPrime(n)).isFalse();
  }

  @Test
  void primeAfterALongGapIsNotFavoured() throws NoSuchAlgorithmException {
    PrimeSearch search = repeatableSearch();
    UniformRange holds127And131 =
        new UniformRange(BigInteger.valueOf(114), BigInteger.valueOf(131));
    long first = Stream.generate(() -> search.pick(holds127And131))
        .limit(2500)
        .filter(prime -> prime.intValue() == 127)
        .count();
    assertThat(first).isCloseTo(1250, within(4 * 25L));
  }

  @Test
  void rangeAndLengthAreKept() {
    assertThat(Run.aleator("prime", "--prime_lower", 8, "--prime_upper", 11).out())
        .isEqualTo("11\n");
    assertThat(Run.aleator(
                "prime", "--prime-lower=18446744073709551550", "--prime-upper=0xffffffffffffffff")
            .out())
        .isEqualTo("18446744073709551557\n");
    assertThat(new BigInteger(Run.aleator("prime").out().strip()).bitLength()).isEqualTo(63);
    BigInteger large = new BigInteger(Run.aleator("prime", "--bits", 256).out().strip());
    assertThat(large.bitLength()).isEqualTo(256);
    assertThat(large.isProbablePrime(100)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "prime --prime_lower 24 --prime_upper 26, there is no prime from 24 to 26",
    "prime --prime_upper 1, there is no prime",
    "prime --prime_lower 1693182318746372 --prime_upper 1693182318747502, there is no prime",
    "prime --prime_lower 9 --prime_upper 3, must not exceed",
    "prime --bits 100000, --bits must lie in",
    "prime --bits 8 --prime_upper 200, --bits sets the range",
    "prime --mixing_rounds 0, --mixing-rounds must lie in",
    "prime --algorithm Pcg64, not secure",
    "prime --seed 1, not secure"
  })
  void badUsageIsRefused(String commandLine, String reason) {
    Refusals.assertRefused(commandLine, reason);
  }
}
