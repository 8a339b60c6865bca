package org.aleator.cli.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import org.aleator.cli.Refusals;
import org.aleator.cli.Run;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.TypeConversionException;

class RandomCommandTest {
  @Test
  void defaultOutputIsNewEachTime() {
    Run run = Run.aleator("random", "--bytes", 32, "--hex");
    assertThat(run.out())
        .matches("[0-9a-f]{64}\n")
        .isNotEqualTo(Run.aleator("random", "--bytes", 32, "--hex").out());
    assertThat(run.err()).isEmpty();
  }

  @Test
  void seededOutputIsTheJdksStreamAcrossChunks() {
    RandomGenerator jdk = RandomGeneratorFactory.of("Xoshiro256PlusPlus").create(42);
    ByteBuffer expected = ByteBuffer.allocate(140_000).order(ByteOrder.LITTLE_ENDIAN);
    while (expected.hasRemaining()) {
      expected.putLong(jdk.nextLong());
    }
    Run run = Run.aleator(
        "random", "--algorithm", "xoshiro256plusplus", "--seed", 42, "--bytes", 139_997);
    assertThat(run.bytes()).isEqualTo(Arrays.copyOf(expected.array(), 139_997));
  }

  @Test
  void fuzzedSeedIsReadOrRefused() {
    Fuzz.refusedWith(TypeConversionException.class)
        .text(List.of("42", "-9223372036854775808", "0xffffffffffffffff"), new Seed()::convert);
  }

  @Test
  void seedMayBeSignedUnsignedOrHex() {
    String signed = Run.aleator("random", "--seed", "-1", "--bytes", 8, "--hex").out();
    assertThat(signed).hasSize(17);
    for (String same : new String[] {"18446744073709551615", "0xFFFFFFFFFFFFFFFF"}) {
      assertThat(Run.aleator("random", "--seed", same, "--bytes", 8, "--hex").out())
          .isEqualTo(signed);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "random --bytes -1, --bytes must be at least 0",
    "random --bytes 1 --algorithm Dice, no algorithm named 'Dice'",
    "random --bytes 1 --algorithm aleatordrbg --seed 1, cannot repeat its output",
    "random --bytes 1 --seed 18446744073709551616, must fit in 64 bits",
    "random --bytes 1 --seed 1.5, not a whole number"
  })
  void badUsageIsRefused(String commandLine, String reason) {
    Refusals.assertRefused(commandLine, reason);
  }
}
