package org.aleator.conformance.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.conformance.Vectors;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.NullSource;

class InputTest {
  private static final byte[] DATA = Vectors.noise(1, 10_000);
  private static final String BITS = bits(DATA);
  private static final String HEX = HexFormat.of().formatHex(DATA);
  private static final String BASE64 = Base64.getEncoder().encodeToString(DATA);

  static Stream<Arguments> texts() {
    return Stream.of(
        Arguments.of(Encoding.BITS, BITS),
        Arguments.of(Encoding.BITS, wrap(BITS, 25, "\r\n   ")),
        Arguments.of(Encoding.BITS, wrap(BITS, 1, ",")),
        Arguments.of(Encoding.HEX, HEX + "\n"),
        Arguments.of(Encoding.HEX, wrap(HEX, 60, "\r")),
        Arguments.of(Encoding.HEX, HexFormat.ofDelimiter(":").withUpperCase().formatHex(DATA)),
        Arguments.of(Encoding.HEX, HexFormat.ofDelimiter(", ").withPrefix("0x").formatHex(DATA)),
        Arguments.of(Encoding.BASE64, BASE64),
        Arguments.of(Encoding.BASE64, wrap(BASE64, 76, "\r\n") + "\n\n"),
        Arguments.of(Encoding.BASE64, Base64.getUrlEncoder().withoutPadding().encodeToString(DATA)),
        Arguments.of(Encoding.BASE64, lines(32, Base64.getEncoder()::encodeToString)));
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("texts")
  void textIsReadHoweverItWasSaved(Encoding encoding, String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      for (String mark : List.of("", "\ufeff")) {
        Input input = of((mark + text).getBytes(Charset.forName(charset)));
        assertThat(input.encoding()).isEqualTo(encoding);
        byte[] read = new byte[DATA.length + 1];
        assertThat(input.readBits(read, 8 * read.length)).isEqualTo(8 * DATA.length);
        assertThat(Arrays.equals(read, 0, DATA.length, DATA, 0, DATA.length)).isTrue();
      }
    }
  }

  static Stream<Arguments> nearMisses() {
    Random random = new Random(2);
    return Stream.of(
        Arguments.of("line 1 has 'g' in column 101", HEX.substring(0, 100) + "g" + HEX),
        Arguments.of("line 2 has '2' in column 1", BITS + "\r\n2"),
        Arguments.of("odd number of digits", HEX + "a"),
        Arguments.of("unequal width", rows(i -> HEX.substring(i, i + 8) + " 00 0000")),
        Arguments.of("decimal numbers", rows(i -> Integer.toString(random.nextInt(90) + 10))),
        Arguments.of("not a whole number", rows(i -> Double.toString(0.5 + random.nextDouble()))),
        Arguments.of("bytes 00 and 01", rows(i -> "0" + random.nextInt(2))),
        Arguments.of(
            "does not settle their width", rows(i -> Integer.toString(random.nextInt(1000)))),
        Arguments.of(
            "does not settle their width", rows(i -> Integer.toString(random.nextInt() >>> 1))),
        Arguments.of(
            "does not fit in 8 bits",
            rows(i -> Integer.toString(random.nextInt(256)) + "\n").repeat(50) + "256"),
        Arguments.of(
            "space inside", "-----BEGIN DATA-----\n" + BASE64.replace('+', '-').replace('/', '_')),
        Arguments.of(
            "line 2 does not continue",
            lines(32, Base64.getUrlEncoder().withoutPadding()::encodeToString)),
        Arguments.of("padding out of place", BASE64.substring(1)),
        Arguments.of("middle of a byte", BASE64 + "\nend"),
        Arguments.of("has U+0000", HEX + "\0"));
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("nearMisses")
  void textThatIsNearlyAnEncodingIsRefused(String reason, String text) {
    assertThatThrownBy(() -> readAll(of(text.getBytes(UTF_8)), 1000))
        .isInstanceOf(CharConversionException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void namedEncodingSettlesDoubts() throws IOException {
    byte[] text = wrap(HEX, 75, "\n").getBytes(UTF_8);
    assertThat(readAll(Input.of(new ByteArrayInputStream(text), Encoding.HEX), 999))
        .isEqualTo(BITS);
    assertThat(readAll(Input.of(new ByteArrayInputStream(text), Encoding.RAW), 999))
        .isEqualTo(bits(text));
  }

  @Test
  void bytesThatHappenToStartWithAByteOrderMarkStayRaw() throws IOException {
    byte[] bytes = DATA.clone();
    bytes[0] = (byte) 0xff;
    bytes[1] = (byte) 0xfe;
    assertThat(readAll(of(bytes), 4096)).isEqualTo(bits(bytes));
  }

  @Test
  void wordsWithAStuckTopBitAreJudged() throws IOException {
    String text = rows(i -> "1" + BITS.substring(7 * i, 7 * i + 7));
    assertThat(readAll(of(text.getBytes(UTF_8)), 999)).isEqualTo(text.replace("\n", ""));
  }

  @Test
  void proseIsRawButKnownToBeText() throws IOException {
    Input input = of("It was a dark and stormy night.\n".repeat(50).getBytes(UTF_8));
    assertThat(input.encoding()).isEqualTo(Encoding.RAW);
    assertThat(input.isText()).isTrue();
  }

  @Test
  void readsOfAnySizeLoseNoBit() throws IOException {
    for (int size = 1; size < 20; size++) {
      String text = BITS.substring(0, 200 + size);
      assertThat(readAll(of(text.getBytes(UTF_8)), size)).isEqualTo(text);
      assertThat(readAll(Input.of(DATA).limit(25), size)).isEqualTo(BITS.substring(0, 200));
    }
  }

  @Test
  void generatorGivesItsNextBytes() throws IOException {
    byte[] expected = new byte[9000];
    new SplittableRandom(3).nextBytes(expected);
    assertThat(readAll(Input.of(new SplittableRandom(3), 9000), 77)).isEqualTo(bits(expected));
  }

  @Test
  void totalIsKnownForFilesAndFinishedStreams(@TempDir Path folder) throws IOException {
    for (byte[] content : List.of(DATA, BASE64.getBytes(UTF_8))) {
      try (Input input = Input.of(Files.write(folder.resolve("data"), content))) {
        readAll(input.limit(10), 7);
        assertThat(input.totalBits()).hasValue(80_000);
        assertThat(input.firstBytes()).isEqualTo(Arrays.copyOf(DATA, 10));
      }
    }
    assertThat(of(DATA).totalBits()).isEmpty();
  }

  /** Whatever is done to text, it is refused, or read with no more bits than it has room for. */
  @ParameterizedTest
  @NullSource
  @EnumSource(names = {"RAW", "BITS", "HEX", "BASE64"})
  void damagedTextGivesOnlyTheDocumentedError(Encoding named) {
    byte[] data = Arrays.copyOf(DATA, 61);
    List<byte[]> samples = Stream.of(
            Map.entry(Encoding.BITS, wrap(bits(data), 25, "\r\n   ")),
            Map.entry(Encoding.HEX, wrap(HexFormat.of().formatHex(data), 60, "\r")),
            Map.entry(Encoding.HEX, HexFormat.ofDelimiter(", ").withPrefix("0x").formatHex(data)),
            Map.entry(Encoding.BASE64, Base64.getMimeEncoder().encodeToString(data)),
            Map.entry(Encoding.BASE64, Base64.getUrlEncoder().encodeToString(data)))
        .filter(text -> named == null || named == Encoding.RAW || named == text.getKey())
        .flatMap(text -> Stream.of(UTF_8, UTF_16).map(text.getValue()::getBytes))
        .toList();
    Fuzz.refusedWith(CharConversionException.class).tries(1000).bytes(samples, bytes -> {
      Input input = Input.of(new ByteArrayInputStream(bytes), named);
      assertThat(readAll(input, 50 + bytes.length % 99))
          .hasSizeLessThanOrEqualTo(bytes.length
              * (input.encoding().bitsPerDigit == 0 ? 32 : input.encoding().bitsPerDigit));
    });
  }

  @Test
  void readThatCannotFitIsRefusedAndLosesNothing() throws IOException {
    Input input = Input.of(DATA);
    for (int bits : new int[] {-1, 17}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> input.readBits(new byte[2], bits))
          .withMessageContaining("[0, 16]");
    }
    assertThat(readAll(input, 999)).isEqualTo(BITS);
  }

  private static Input of(byte[] bytes) throws IOException {
    return Input.of(new ByteArrayInputStream(bytes));
  }

  private static String readAll(Input input, int size) throws IOException {
    StringBuilder all = new StringBuilder();
    byte[] buffer = new byte[(size + 7) / 8];
    for (int count; (count = input.readBits(buffer, size)) > 0; ) {
      all.append(bits(buffer), 0, count);
    }
    return all.toString();
  }

  private static String bits(byte[] bytes) {
    return new BigInteger(1, bytes).setBit(8 * bytes.length).toString(2).substring(1);
  }

  private static String wrap(String text, int width, String separator) {
    return text.replaceAll("(.{" + width + "})(?=.)", "$1" + separator);
  }

  private static String rows(IntFunction<String> row) {
    return IntStream.range(0, 200).mapToObj(row).collect(Collectors.joining("\n"));
  }

  private static String lines(int bytes, Function<byte[], String> encoder) {
    return IntStream.iterate(0, at -> at < DATA.length, at -> at + bytes)
        .mapToObj(at -> Arrays.copyOfRange(DATA, at, Math.min(DATA.length, at + bytes)))
        .map(encoder)
        .collect(Collectors.joining("\n"));
  }
}
