package org.aleator.devices.health;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;

class ConditionerTest {
  private final Conditioner conditioner = new Conditioner();
  private final byte[] block = new byte[32];

  @Test
  void blockIsTheSha256OfItsSamplesAndNeeds320Bits() {
    byte[] samples = "-abc".getBytes(US_ASCII);
    conditioner.add(samples, 1, 2, 319);
    assertThatIllegalStateException().isThrownBy(() -> conditioner.emit(block, 0));
    conditioner.add(samples, 3, 1, 1);
    assertThat(conditioner.emit(block, 0)).isEqualTo(32);
    // FIPS 180's example.
    assertThat(block)
        .asHexString()
        .isEqualToIgnoringCase("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  }

  @Test
  void neitherSpareCreditNorTimingCountsTowardsTheNextBlock() {
    conditioner.add(block, 0, 32, 10_000);
    assertThat(conditioner.emit(block, 27)).isEqualTo(5);
    for (long time = 0; time < 1000; time++) {
      conditioner.mix(time);
    }
    assertThat(conditioner.ready()).isFalse();
  }
}
