package org.aleator.conformance.input;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.conformance.Vectors;
import org.aleator.conformance.entropy.MinEntropy;
import org.aleator.testing.Fuzz;
import org.aleator.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The files in {@code read} are {@code sample.bin} as the tool in each name wrote it, or NumPy or
 * Python's {@code wave}. Those in {@code refused} are named for a word of their refusal.
 */
class CaptureFormatsTest {
  private static final Path FILES =
      Project.root().resolve("conformance/src/test/resources/org/aleator/conformance/input");
  private static final CaptureLayout RECOGNISED = CaptureLayout.recognised();
  private static final byte[] DATA = Vectors.noise(1, 12_000);

  static List<Path> readable() throws IOException {
    return files("read");
  }

  static List<Path> refused() throws IOException {
    return files("refused");
  }

  @ParameterizedTest
  @MethodSource("readable")
  void toolsOutputGivesTheBytesThatWentIn(Path file) throws IOException {
    assertThat(read(Files.readAllBytes(file), RECOGNISED))
        .isEqualTo(Files.readAllBytes(FILES.resolve("sample.bin")));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void otherFormatsAreRefusedByNameUnlessCalledRaw(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    assertRefused(bytes, RECOGNISED, String.valueOf(file.getFileName()));
    assertThat(read(bytes, RECOGNISED.withEncoding(Encoding.RAW))).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1f8b", "1f8b08ff", "504b", "425a68", "789c", "fffe", "ffd8ff", "424d"})
  void noiseThatOnlyStartsLikeAFormatStaysRaw(String start) throws IOException {
    byte[] bytes =
        ByteBuffer.wrap(DATA.clone()).put(HexFormat.of().parseHex(start)).array();
    assertThat(read(bytes, RECOGNISED)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "xxd.txt, 5, offset",
    "hexdump.txt, 3, offset",
    "objcopy.hex, 3, address",
    "objcopy.srec, 3, address"
  })
  void lostLineIsNoticed(String name, int line, String cause) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(FILES.resolve("read/" + name)));
    lines.remove(line);
    assertRefused(String.join("\n", lines).getBytes(UTF_8), RECOGNISED, cause);
  }

  @ParameterizedTest
  @CsvSource({"gzip.gz, cut short", "uint8.npy, shorter than", "24-bit.wav, shorter than"})
  void truncatedFileIsRefused(String name, String cause) throws IOException {
    byte[] bytes = Files.readAllBytes(FILES.resolve("read/" + name));
    assertRefused(Arrays.copyOf(bytes, bytes.length - 10), RECOGNISED, cause);
  }

  @Test
  void gzipStopsAtItsLimit() throws IOException {
    byte[] packed = Files.readAllBytes(FILES.resolve("read/gzip.gz"));
    assertThat(new GzipStream(new ByteArrayInputStream(packed), 213).readAllBytes())
        .hasSize(213);
    assertThatThrownBy(() -> new GzipStream(new ByteArrayInputStream(packed), 212).readAllBytes())
        .hasMessageContaining("more than 212 bytes");
  }

  /** A row's format takes the byte, then its place. */
  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      ''                           | %X
      'TRNG v2 ready\\n---\\n'       | %x
      '# seed 5\\n'                 | 0x%x
      'ADC\\n'                      | %d
      ''                           | %03d
      ''                           | %d.000e+00
      ''                           | Random: %d
      ''                           | %2$d,%1$d
      ',0\\n'                       | %2$d,%1$d
      'Time [s],Value,Error\\n'     | 0.%2$05d,0x%1$02X,
      'Zeit;Wert\\n'                | 0,%2$05d;%1$d
      'name,start,"data"\\n'        | "Async, serial",%2$d.5,"%1$d"
      """)
  void numbersAreReadAmongBannersAndColumns(String head, String row) throws IOException {
    assertThat(read(table(head.replace("\\n", "\r\n"), row, DATA.length), RECOGNISED))
        .isEqualTo(DATA);
  }

  @Test
  void widthAndOrderOfNumbersAreInferredOrGiven() throws IOException {
    ByteBuffer words = ByteBuffer.wrap(DATA);
    assertThat(read(lines(3000, i -> Integer.toString(words.getInt(4 * i))), RECOGNISED))
        .isEqualTo(DATA);
    assertThat(read(lines(1500, i -> Long.toHexString(words.getLong(8 * i))), RECOGNISED))
        .isEqualTo(DATA);
    assertThat(read(lines(6000, i -> Integer.toBinaryString(words.getChar(2 * i))), RECOGNISED))
        .isEqualTo(DATA);
    byte[] swapped =
        lines(3000, i -> Integer.toUnsignedString(Integer.reverseBytes(words.getInt(4 * i))));
    assertThat(read(swapped, RECOGNISED.withByteOrder(LITTLE_ENDIAN))).isEqualTo(DATA);
    byte[] nibbles =
        lines(24_000, i -> Integer.toString((DATA[i / 2] >> (i % 2 == 0 ? 4 : 0)) & 15));
    assertRefused(nibbles, RECOGNISED, "--sample-width");
    assertThat(read(nibbles, RECOGNISED.withSampleWidth(4))).isEqualTo(DATA);
  }

  @Test
  void columnIsNeverGuessedBetweenTwo() throws IOException {
    byte[] table = lines(
        DATA.length + 1,
        i -> i == 0 ? "t,3,2" : i + "," + (DATA[i - 1] & 0xff) + "," + (~DATA[i - 1] & 0xff));
    assertRefused(table, RECOGNISED, "choose among 2 ('3'), 3 ('2')");
    assertRefused(table, RECOGNISED.withColumn("2"), "name:2 or number:2");
    assertRefused(table, RECOGNISED.withColumn("x"), "no column is 'x'");
    assertThat(read(table, RECOGNISED.withColumn("number:2"))).isEqualTo(DATA);
    assertThat(read(table, RECOGNISED.withColumn("name:3"))).isEqualTo(DATA);
  }

  @Test
  void flawedFirstRowIsNoHeading() throws IOException {
    String text = new String(table("Time,Value\n", "0.%2$05d,%1$d", DATA.length), UTF_8);
    assertThat(read(text.replace("0.00000", "n/a").getBytes(UTF_8), RECOGNISED)).isEqualTo(DATA);
    assertRefused(text.replaceFirst(",\\d+", ",n/a").getBytes(UTF_8), RECOGNISED, "line 2 has");
  }

  @Test
  void listOfEdgesIsNotSamples() {
    assertRefused(lines(500, i -> i + ".5," + i % 2), RECOGNISED, "change of level");
  }

  @Test
  void counterInHexRowsIsNeitherADumpNorATable() throws IOException {
    byte[] text =
        lines(300, i -> "%04x %04x %04x %04x".formatted(4 * i, 4 * i + 1, 4 * i + 2, 4 * i + 3));
    assertThat(read(text, RECOGNISED)).hasSize(2400).startsWith(0, 0, 0, 1, 0, 2, 0, 3, 0, 4);
  }

  @ParameterizedTest
  @CsvSource({"2, little, 3", "2, big, 3", "2, big, 2000", "3, little, 50", "4, big, 50"})
  void wideSamplesAreNoticedAndTheAdviceReadsThem(int bytes, String name, int deviation)
      throws IOException {
    Random random = new Random(3);
    ByteOrder order = name.equals("big") ? BIG_ENDIAN : LITTLE_ENDIAN;
    int[] values = IntStream.range(0, 6000)
        .map(i -> (int) Math.round(deviation * random.nextGaussian()))
        .toArray();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int value : values) {
      file.write(
          ByteBuffer.allocate(4).order(order).putInt(value).array(),
          order == BIG_ENDIAN ? 4 - bytes : 0,
          bytes);
    }
    assertThatThrownBy(() -> samples(file.toByteArray(), RECOGNISED, 8))
        .hasMessageContaining("--sample-width " + 8 * bytes + " --byte-order " + name);
    CaptureLayout layout = RECOGNISED.withSampleWidth(8 * bytes).withByteOrder(order);
    byte[] low = samples(file.toByteArray(), layout, 8);
    byte[] chosen = samples(file.toByteArray(), layout.withSampleBits(6, 9), 4);
    assertThat(IntStream.range(0, values.length))
        .allMatch(i -> low[i] == (byte) values[i] && chosen[i] == ((values[i] >> 6) & 15));
    assertThat(samples(file.toByteArray(), RECOGNISED.withSampleWidth(8), 8))
        .isEqualTo(file.toByteArray());
  }

  @Test
  void bitsInBytesArePackedButStaySamples() throws IOException {
    byte[] bits = new byte[8 * DATA.length];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = (byte) ((DATA[i / 8] >> (7 - i % 8)) & 1);
    }
    assertThat(read(bits, RECOGNISED)).isEqualTo(DATA);
    assertThat(samples(bits, RECOGNISED, 1)).isEqualTo(bits);
  }

  @Test
  void narrowNoiseStaysRawWhereverItLies() throws IOException {
    Random random = new Random(4);
    for (int mean = 5; mean < 130; mean += 2) {
      byte[] noise = new byte[2000];
      for (int i = 0; i < noise.length; i++) {
        noise[i] = (byte) Math.round(mean + (0.6 + mean % 3) * random.nextGaussian());
      }
      assertThat(samples(noise, RECOGNISED, 8)).as("mean %d", mean).isEqualTo(noise);
    }
  }

  /** The file is long enough to be hashed on the second thread. */
  @Test
  void digestCoversTheWholeFileHoweverLittleIsJudged(@TempDir Path folder)
      throws IOException, GeneralSecurityException {
    byte[] bytes = Vectors.noise(5, 7_000_001);
    String expected =
        HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    try (Input input = Input.of(Files.write(folder.resolve("data"), bytes))) {
      assertThat(input.readBits(new byte[100], 800)).isEqualTo(800);
      assertThat(input.digest()).isEqualTo(new InputDigest(expected, bytes.length, true));
    }
  }

  @Test
  void damagedFilesGiveOnlyTheDocumentedError() throws IOException {
    List<byte[]> samples = new ArrayList<>();
    for (Path file : readable()) {
      samples.add(Files.readAllBytes(file));
    }
    samples.add(table("Time,Value\n", "0.%2$03d,0x%1$02X", 60));
    samples.add(table("ready\n# rate 5\n", "%X", 60));
    samples.add(table("#==\ntype: d\ncount: 60\nnumbit: 8\n", "%d", 60));
    Fuzz.refusedWith(CharConversionException.class)
        .tries(1500)
        .bytes(samples, bytes -> read(bytes, RECOGNISED));
  }

  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> files = Files.list(FILES.resolve(folder))) {
      return files.sorted().toList();
    }
  }

  private static byte[] table(String head, String row, int rows) {
    return lines(
        rows, i -> (i == 0 ? head : "") + String.format(Locale.ROOT, row, DATA[i] & 0xff, i));
  }

  private static byte[] lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count)
        .mapToObj(line)
        .collect(Collectors.joining("\r\n"))
        .getBytes(UTF_8);
  }

  private static byte[] read(byte[] file, CaptureLayout layout) throws IOException {
    try (Input input = Input.open(new ByteArrayInputStream(file), layout)) {
      byte[] bytes = new byte[20_000];
      return Arrays.copyOf(bytes, (input.readBits(bytes, 8 * bytes.length) + 7) / 8);
    }
  }

  private static byte[] samples(byte[] file, CaptureLayout layout, int bits) throws IOException {
    return MinEntropy.readSamples(
        Input.open(new ByteArrayInputStream(file), layout), bits, false, 100_000);
  }

  private static void assertRefused(byte[] file, CaptureLayout layout, String cause) {
    assertThatThrownBy(() -> read(file, layout))
        .isInstanceOf(CharConversionException.class)
        .hasMessageContaining(cause);
  }
}
