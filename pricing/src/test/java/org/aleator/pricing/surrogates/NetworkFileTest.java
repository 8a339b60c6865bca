package org.aleator.pricing.surrogates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.aleator.processes.volatility.RoughBergomi;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NetworkFileTest {
  private static final SurrogateTraining SAMPLE = new SurrogateTraining("rough-bergomi", 5, 3, 45);
  private static final RoughBergomi MODEL = new RoughBergomi(100, 0, 0.055, 1.9, 0.07, -0.9);
  private static final int VERSION_AT = 18;

  @TempDir
  Path folder;

  private static byte[] sample() throws IOException {
    try (InputStream in = NetworkFileTest.class.getResourceAsStream("version-1.surrogate")) {
      return in.readAllBytes();
    }
  }

  /** Gives changed bytes a matching checksum. */
  private static byte[] sealed(byte[] bytes) {
    if (bytes.length >= 4) {
      CRC32C crc = new CRC32C();
      crc.update(bytes, 0, bytes.length - 4);
      ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) crc.getValue());
    }
    return bytes;
  }

  private void assertRefused(byte[] bytes, String reason) throws IOException {
    Path file = Files.write(folder.resolve("bad"), bytes);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SurfaceNetwork.read(file))
        .withMessageContainingAll(file.toString(), reason);
  }

  /** The values are from the file's weights in NumPy 2.4.6, interpolated by its chebfit. */
  @Test
  void versionOneOpens() throws IOException {
    SurfaceNetwork network = NetworkFile.decode("the sample", sample());
    assertEquals(SAMPLE, network.training());
    assertEquals(0.4957046484321318, network.volatility(MODEL, 0.1, 0.5), 1e-12);
    assertEquals(0.3243551076569965, network.volatility(MODEL, 2, 1.5), 1e-12);
    assertEquals(0.3563338737054852, network.volatility(MODEL, 0.5, 0.9), 1e-12);
  }

  /** The sample was made on one thread of JDK 17. */
  @Test
  @Tag("slow")
  void aSeedGivesTheSameFileOnAnyThreads() throws IOException {
    SAMPLE.train(3, share -> {}).write(folder.resolve("again"));
    assertThat(folder.resolve("again")).hasBinaryContent(sample());
  }

  @Test
  void writingReplacesAFileAndLeavesNoOther() throws IOException {
    SurfaceNetwork network = NetworkFile.decode("the sample", sample());
    Path file = Files.writeString(folder.resolve("network"), "older");
    network.write(file);
    assertThat(file).hasBinaryContent(sample());
    assertThatIOException().isThrownBy(() -> network.write(folder)).withMessageContaining("folder");
    assertThatIOException()
        .isThrownBy(() -> network.write(folder.resolve("absent/network")))
        .withMessageContaining("create it first");
    assertThat(folder.toFile().list()).containsExactly("network");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsPermissions() throws IOException {
    var ownerOnly = PosixFilePermissions.fromString("rw-------");
    Path file = Files.setPosixFilePermissions(Files.createFile(folder.resolve("own")), ownerOnly);
    NetworkFile.decode("the sample", sample()).write(file);
    assertEquals(ownerOnly, Files.getPosixFilePermissions(file));
  }

  @Test
  void eachKindOfBadFileIsNamed() throws IOException {
    byte[] good = sample();
    assertRefused(new byte[0], "not a surrogate's file");
    assertRefused(new byte[good.length], "not a surrogate's file");
    assertRefused(Arrays.copyOf(good, VERSION_AT + 2), "cut short");
    assertRefused(Arrays.copyOf(good, good.length - 1), "checksum");
    assertRefused(Arrays.copyOf(good, 2 << 20), "limit of 1 MiB");
    assertRefused(ByteBuffer.wrap(sample()).putFloat(1000, 1).array(), "checksum");
    assertRefused(ByteBuffer.wrap(sample()).putInt(VERSION_AT, 2).array(), "version 2");
    assertRefused(sealed(Arrays.copyOf(good, good.length + 4)), "number of weights");
    assertRefused(
        sealed(ByteBuffer.wrap(sample()).putFloat(good.length - 8, Float.NaN).array()),
        "not finite");
  }

  @Test
  void damageIsRefusedOrGivesAUsableNetworkEvenUnderAMatchingChecksum() throws IOException {
    Fuzz.refusedWith(IllegalArgumentException.class).tries(300).bytes(List.of(sample()), bytes -> {
      double volatility = NetworkFile.decode("the input", sealed(bytes)).volatility(MODEL, 1, 1);
      assertThat(volatility).isPositive().isFinite();
    });
  }
}
