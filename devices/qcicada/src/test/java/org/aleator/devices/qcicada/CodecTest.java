package org.aleator.devices.qcicada;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleator.devices.DeviceException;
import org.aleator.devices.qcicada.Config.Output;
import org.aleator.devices.qcicada.Config.Switch;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodecTest {
  private static final HexFormat HEX = HexFormat.of();

  @Test
  void requestsAreTheProtocolsFrames() {
    assertThat(Request.oneShot(4).bytes()).asHexString().isEqualTo("04010400");
    assertThat(Request.oneShot(13_440).bytes()).asHexString().isEqualTo("04018034");
    assertThat(Request.STREAM.bytes()).asHexString().isEqualTo("04000000");
    assertThat(Request.signedRead(1024).bytes()).asHexString().isEqualTo("510004");
    assertThat(Request.REBOOT.bytes()).asHexString().isEqualTo("F8A125");
  }

  @Test
  void decodesStatus() {
    assertThat(Codec.status(HEX.parseHex("0180340000")))
        .isEqualTo(new Status(Set.of(Status.Flag.INITIALISED), 13_440));
    Status failed = Codec.status(HEX.parseHex("41ffffffff"));
    assertThat(failed.faults()).containsExactly(Status.Flag.REPETITION_COUNT_FAILED);
    assertThat(failed.readyBytes()).isEqualTo(4_294_967_295L);
  }

  @Test
  void decodesConfig() throws DeviceException {
    Set<Switch> on = EnumSet.complementOf(EnumSet.of(Switch.GENERATE_AFTER_FAILURE));
    Config config = Codec.config(HEX.parseHex("00000034421f0440c0010008"));
    assertThat(config).isEqualTo(new Config(Output.CONDITIONED, 45, on, 4, 64, 448, 2048));
    assertThat(config.secured()).isEqualTo(config);
  }

  @Test
  void decodesStatisticsAsUnsigned() {
    assertThat(Codec.statistics(
            HEX.parseHex("0100000001000000" + "020000000300000004000080" + "58890100ffff00003442")))
        .isEqualTo(new Statistics(4_294_967_297L, 2, 3, 2_147_483_652L, 100_696, 65_535, 45));
  }

  @Test
  void textEndsAtAZeroOrFillsItsField() {
    Info info =
        Codec.info(HEX.parseHex("0c0001000d000500" + "41".repeat(24) + "4200" + "43".repeat(22)));
    assertThat(info)
        .isEqualTo(new Info("A".repeat(24), "B", new Info.Version(5, 13), new Info.Version(1, 12)));
    assertThat(info.signsReads()).isTrue();
  }

  @Test
  void configRefusesWhatItsFieldsCannotHold() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Config(Output.CONDITIONED, Float.NaN, Set.of(), 4, 64, 448, 2048));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Config(Output.CONDITIONED, 45, Set.of(), 4, 256, 448, 2048))
        .withMessage("hashInputBytes must lie in [0, 255], but was 256");
  }

  @ParameterizedTest
  @CsvSource({
    "QC+000000217, CICADA-QRNG-1.1",
    "QC217, CICADA-QRNG-1.1",
    "QC4294967513, CICADA-QRNG-1.1",
    "QC0000000217, CICADA-QRNG-1.1.9",
    "QC0000000217, CICADA-QRNG-01.1",
    "QC0000000217, CICADA-QRNG-257.1"
  })
  void otherSpellingsOfAnIdentityHaveNoCertificate(String serial, String hardware) {
    Info.Version version = new Info.Version(5, 14);
    assertThat(Codec.certified(new Info(serial, hardware, version, version), new byte[64]))
        .isEmpty();
  }

  /** Gives the decoder payloads of the sample's size, as the link does. */
  private static void fuzz(String sample, ThrowingConsumer<byte[]> decoder) {
    byte[] good = HEX.parseHex(sample);
    Fuzz.refusedWith(DeviceException.class)
        .bytes(List.of(good), input -> decoder.accept(Arrays.copyOf(input, good.length)));
  }

  @Test
  void damagedCountsAreNeverNegative() {
    fuzz("0180340000", payload -> assertThat(Codec.status(payload).readyBytes()).isNotNegative());
    fuzz(
        "01".repeat(30),
        payload -> assertThat(Codec.statistics(payload).bitsPerSecond()).isNotNegative());
  }

  @Test
  void damagedIdentityIsPrintableAndNeverSharesACertificate() {
    Map<String, String> names = new HashMap<>();
    fuzz("0c0001000e000500" + field("QC0000000217") + field("CICADA-QRNG-1.1"), payload -> {
      Info info = Codec.info(payload);
      String name = info.serial() + " " + info.hardware();
      assertThat(name).isPrintable();
      Codec.certified(info, new byte[64])
          .ifPresent(signed -> assertThat(names.computeIfAbsent(HEX.formatHex(signed), key -> name))
              .isEqualTo(name));
    });
    assertThat(names).hasSizeGreaterThan(1);
  }

  private static String field(String text) {
    return HEX.formatHex(Arrays.copyOf(text.getBytes(US_ASCII), 24));
  }

  @Test
  void damagedConfigIsEncodedAsItCameOrRefused() {
    fuzz("00000034421f0440c0010008", payload -> {
      byte[] again = Codec.encode(Codec.config(payload));
      payload[5] &= 0x3f;
      assertThat(again).isEqualTo(payload);
    });
  }
}
