package org.aleator.devices.qcicada;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.aleator.testing.qcicada.Signer;
import org.junit.jupiter.api.Test;

/** The fixed signatures have a leading zero in r and the top bit set in s. */
class SignatureTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final VerifyingKey AUTHORITY =
      VerifyingKey.of("b3ec35b8a9b4ed116dbdc02e72d0323b3efa728cca2d3d056645e9095f9651a2"
          + "e49712399c2ce6820ab6ab9bb9ab0871a214eba6ffd5ae531ccdb6a879ee9ff8");
  private static final VerifyingKey DEVICE =
      VerifyingKey.of("362b9f183f4084d371aa209dd61c880a860d552d8e56c1692166210b95a75fc0"
          + "25607345cf9cae7aea41f4fe77c8a4f1a7fced4c513d31efae02eedb29b59f80");
  private static final byte[] CERTIFICATE =
      HEX.parseHex("0075a232f38e791cd26f683a0c5049c47b34b776d0ee774282fb13efb549bc47"
          + "9d912e1d84142d06b3524bce9b3232a2c99c80bcabbcc1bdb8fffe6f6abd3aa2");
  private static final byte[] DATA = HEX.parseHex("1b27cebe7c86e11467b3cb23573a4a64");
  private static final byte[] SIGNATURE =
      HEX.parseHex("006a5b54940927378fd63319662a345f13ab4118e46af8bfee4f6ba343b94508"
          + "9cdb53dce32f518883c79683d9c1070353e2c38ea45f38ff44bde1721bae22d0");

  private static boolean certified(String serial, String hardware, VerifyingKey key) {
    Info.Version version = new Info.Version(5, 14);
    return AUTHORITY.certifies(new Info(serial, hardware, version, version), key, CERTIFICATE);
  }

  @Test
  void knownSignatureVerifiesAndNoChangedByteDoes() {
    assertThat(DEVICE.verifies(DATA, SIGNATURE)).isTrue();
    assertThat(AUTHORITY.verifies(DATA, SIGNATURE)).isFalse();
    for (int i = 0; i < SIGNATURE.length; i++) {
      byte[] signature = SIGNATURE.clone();
      signature[i] ^= (byte) (1 << i % 8);
      assertThat(DEVICE.verifies(DATA, signature)).isFalse();
    }
    assertThat(DEVICE.verifies(new byte[16], SIGNATURE)).isFalse();
  }

  @Test
  void degenerateSignaturesFail() {
    assertThat(DEVICE.verifies(DATA, new byte[64])).isFalse();
    assertThat(DEVICE.verifies(DATA, HEX.parseHex("ff".repeat(64)))).isFalse();
    assertThat(DEVICE.verifies(DATA, new byte[63])).isFalse();
  }

  @Test
  void knownCertificateBindsSerialHardwareAndKey() {
    assertThat(certified("QC0000066051", "CICADA-QRNG-1.2", DEVICE)).isTrue();
    assertThat(certified("QC0000066052", "CICADA-QRNG-1.2", DEVICE)).isFalse();
    assertThat(certified("QC0000066051", "CICADA-QRNG-2.1", DEVICE)).isFalse();
    assertThat(certified("QC0000066051", "CICADA-QRNG-1.2", AUTHORITY)).isFalse();
  }

  @Test
  void leadingZerosAndTopBitsVerifyInBothHalves() {
    Signer signer = new Signer("edges");
    VerifyingKey key = VerifyingKey.decode(signer.key());
    for (int seen = 0; seen != 0b1111; ) {
      byte[] signature = signer.sign(DATA);
      int shapes = (signature[0] == 0 ? 1 : 0)
          | (signature[0] < 0 ? 2 : 0)
          | (signature[32] == 0 ? 4 : 0)
          | (signature[32] < 0 ? 8 : 0);
      if ((shapes & ~seen) != 0) {
        assertThat(key.verifies(DATA, signature)).isTrue();
        seen |= shapes;
      }
    }
  }
}
