package org.aleator.provider;

import static java.security.DrbgParameters.Capability.PR_AND_RESEED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.Security;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SerializationTest {
  private final Rig rig = new Rig();

  @AfterEach
  void uninstall() {
    Security.removeProvider(AleatorProvider.NAME);
  }

  @Test
  void streamDependsOnNoStateSeedOrPersonalization() throws Exception {
    SecureRandom used = rig.get(Rig.CAMERA, PR_AND_RESEED, new byte[] {1, 2, 3});
    used.setSeed(99);
    used.nextLong();
    assertThat(write(used)).isEqualTo(write(new Rig(5, 6).get(Rig.CAMERA, PR_AND_RESEED, null)));
  }

  @Test
  void copiesGiveTheirOwnBytesWithoutAnInstalledProvider() throws Exception {
    SecureRandom original = rig.get(Rig.DRBG);
    byte[] stream = write(original);
    SecureRandom copy = read(stream);
    assertThat(copy.getProvider()).isInstanceOf(AleatorProvider.class);
    assertThat(List.of(original.nextLong(), copy.nextLong(), read(stream).nextLong()))
        .doesNotHaveDuplicates();
  }

  @Test
  void storedSampleOpensOnTheInstalledProviderAndStillNeedsItsDevice() throws Exception {
    Security.addProvider(rig.provider);
    SecureRandom random;
    try (InputStream sample = getClass().getResourceAsStream("camera-v1.ser")) {
      random = read(sample.readAllBytes());
    }
    assertThat(random.getAlgorithm()).isEqualTo(Rig.CAMERA);
    assertThat(random.getProvider()).isSameAs(rig.provider);
    assertThat(random.getParameters().toString()).contains("pr_and_reseed");
    assertThat(rig.camera.attempts).hasValue(0);
    random.nextInt();
    rig.camera.present = false;
    assertThatThrownBy(random::nextInt).isInstanceOf(ProviderException.class);
  }

  @Test
  void unknownVersionOrAlgorithmIsRefused() {
    assertThatThrownBy(() -> read(write(new SerialForms.Instance(2, Rig.DRBG, false))))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("version 2");
    assertThatThrownBy(() -> read(write(new SerialForms.Instance(1, "Dice", false))))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("Dice");
  }

  private static byte[] write(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  private static SecureRandom read(byte[] stream) throws Exception {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(stream))) {
      return (SecureRandom) in.readObject();
    }
  }
}
