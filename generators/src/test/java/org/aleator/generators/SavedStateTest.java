package org.aleator.generators;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aleator.generators.Vectors.outputs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamConstants;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedStateTest {
  @EveryAlgorithm
  void everyFormResumesExactlyWithBufferedValues(Algorithm algorithm) throws Exception {
    for (int calls : new int[] {0, 1, 3, 32, 700}) {
      Generator generator = used(algorithm, calls);
      assertSameFuture(Generators.restore(generator.save() + "\r\n"), used(algorithm, calls));
      assertSameFuture(
          Generators.fromState(algorithm.name(), generator.state()), used(algorithm, calls));
      assertSameFuture((Generator) read(write(generator)), used(algorithm, calls));
      assertSameFuture(generator.copy(), generator);
    }
  }

  @EveryAlgorithm
  void committedSampleOpens(Algorithm algorithm) {
    assertThat(Vectors.resource("states-1.txt")
            .lines()
            .filter(line -> line.contains(":" + algorithm + ":")))
        .singleElement()
        .satisfies(line -> assertSameFuture(Generators.restore(line), used(algorithm, 3)));
  }

  @Test
  void committedSerialFormOpens() throws Exception {
    byte[] sample = HexFormat.of().parseHex(Vectors.resource("serial-1.hex").strip());
    assertThat(((Generator) read(sample)).nextDouble()).isEqualTo(0.7739560485559633);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      Xoshiro256pp     | 0 0 0 0       | all-zero
      Xoshiro256ppSimd | 0 0 0 0       | all-zero
      Xoshiro256ppSimd | 1 2 3 4 32    | position must lie in 0..31
      GameRng          | 0 0 0 0 1     | all-zero
      Xorshift32       | 4294967296    | 32 bits
      Mt19937          | 4294967296    | 32 bits
      Mt19937          | 1 2           | too few
      Pcg32            | 1 2           | inc must be odd
      Pcg64            | 1 2 3 4       | incLo must be odd
      Pcg64            | 1 2 3         | too few
      Pcg64            | 1 2 3 5 7     | too many
      MiddleSquareWeyl | 1 1 2         | s must be odd
      SplitMix64       | 1 2           | gamma must be odd
      Philox4x64       | 0 0 0 0 0 0 5 | position must lie in 0..4
      Xrandom          | 1 2 4         | more booleans
      """)
  void invalidStateIsRefusedWithTheReasonByEveryRoute(String name, String words, String reason) {
    long[] state = Arrays.stream(words.split(" ")).mapToLong(Long::parseLong).toArray();
    String text = signed("aleator1:" + name + ":"
        + String.join(",", Arrays.stream(state).mapToObj(Long::toHexString).toList()) + ":");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generators.fromState(name, state))
        .withMessageContaining(name)
        .withMessageContaining(reason);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generators.restore(text))
        .withMessageContaining(reason);
    assertThatExceptionOfType(InvalidObjectException.class)
        .isThrownBy(() -> read(write(new StateText.Serial(text))))
        .withMessageContaining(reason);
  }

  @Test
  void twisterWithOnlyUnusedBitsSetIsRefused() {
    long[] state = new long[624];
    state[0] = 0x7fffffff;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generators.fromState("Mt19937", state))
        .withMessageContaining("all-zero");
  }

  @Test
  void negativeIntIsA32BitWord() {
    assertThat(Generators.fromState("Xorshift32", 0xd9e2fcc8).state()).containsExactly(0xd9e2fcc8L);
  }

  @Test
  void everyTruncationAndEveryChangedCharacterIsRefused() {
    String text = new Philox4x64(1).save();
    for (int i = 0; i < text.length(); i++) {
      String head = text.substring(0, i);
      String changed = head + (text.charAt(i) == '1' ? '2' : '1') + text.substring(i + 1);
      assertThatIllegalArgumentException().isThrownBy(() -> Generators.restore(head));
      assertThatIllegalArgumentException().isThrownBy(() -> Generators.restore(changed));
    }
  }

  @Test
  void newerFormatAndOversizedTextAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generators.restore("aleator2:whatever"))
        .withMessageContaining("newer");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generators.restore(",".repeat(1 << 20)))
        .withMessageContaining("at most");
  }

  /** The checksum is recomputed after each edit, so that the edits reach the parser. */
  @Test
  void fuzzedTextGivesAWorkingGeneratorOrTheDocumentedError() {
    List<String> bodies = Vectors.resource("states-1.txt")
        .lines()
        .map(line -> line.substring(0, line.lastIndexOf(':')))
        .toList();
    Set<String> opened = new HashSet<>();
    Fuzz.refusedWith(IllegalArgumentException.class).tries(5_000).text(bodies, body -> {
      assertThat(Generators.restore(signed(body + ":")).longs(100).distinct())
          .hasSizeGreaterThan(50);
      opened.add(body);
    });
    assertThat(opened).as("damaged states that are still valid").hasSizeGreaterThan(100);
  }

  @EveryAlgorithm
  void streamThatSetsFieldsDirectlyIsRefused(Algorithm algorithm) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeShort(ObjectStreamConstants.STREAM_MAGIC);
    out.writeShort(ObjectStreamConstants.STREAM_VERSION);
    out.write(new byte[] {ObjectStreamConstants.TC_OBJECT, ObjectStreamConstants.TC_CLASSDESC});
    out.writeUTF(algorithm.type().getName());
    out.writeLong(1);
    out.write(ObjectStreamConstants.SC_SERIALIZABLE);
    out.writeShort(0);
    out.write(new byte[] {ObjectStreamConstants.TC_ENDBLOCKDATA, ObjectStreamConstants.TC_NULL});
    assertThatExceptionOfType(InvalidObjectException.class)
        .isThrownBy(() -> read(bytes.toByteArray()))
        .withMessageContaining("saved state");
  }

  private static Generator used(Algorithm algorithm, int booleans) {
    Generator generator = algorithm.create(42);
    for (int i = 0; i < booleans; i++) {
      generator.nextBoolean();
    }
    return generator;
  }

  private static void assertSameFuture(Generator resumed, Generator original) {
    for (int i = 0; i < 40; i++) {
      assertThat(resumed.nextBoolean()).isEqualTo(original.nextBoolean());
    }
    assertThat(outputs(resumed, 700)).isEqualTo(outputs(original, 700));
  }

  private static String signed(String body) {
    CRC32 crc = new CRC32();
    crc.update(body.getBytes(UTF_8));
    return body + "%08x".formatted(crc.getValue());
  }

  static byte[] write(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }
}
