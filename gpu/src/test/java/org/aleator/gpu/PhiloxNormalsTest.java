package org.aleator.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jocl.cl_mem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PhiloxNormalsTest {
  /** Counter, key and result: the lines "philox4x32 10" of kat_vectors in Random123 1.14.0. */
  private static final int[][] KNOWN = {
    {0, 0, 0, 0, 0, 0, 0x6627e8d5, 0xe169c58d, 0xbc57ac4c, 0x9b00dbd8},
    {-1, -1, -1, -1, -1, -1, 0x408f276d, 0x41c83b0e, 0xa20bc7c6, 0x6d5451fd},
    {
      0x243f6a88,
      0x85a308d3,
      0x13198a2e,
      0x03707344,
      0xa4093822,
      0x299f31d0,
      0xd16cfe09,
      0x94fdcceb,
      0x5001e420,
      0x24126ea1
    }
  };

  private static final long[] BITS = {0, 1 << 20, Long.MAX_VALUE, Long.MIN_VALUE, -(1 << 20), -1};

  /** sqrt(-2 log((bits + 0.5) / 2^64)) for those bits, unsigned, by mpmath at 40 digits. */
  private static final double[] RADII = {
    9.492583076949755,
    7.810054477121213,
    1.1774100225154747,
    1.1774100225154747,
    3.371747076984136e-07,
    2.3283064365386963e-10
  };

  @Test
  void javaGivesTheKnownAnswers() {
    for (int[] known : KNOWN) {
      int[] words = Arrays.copyOf(known, 4);
      PhiloxNormals.philox(words, known[4], known[5]);
      assertThat(words).isEqualTo(Arrays.copyOfRange(known, 6, 10));
    }
    for (int i = 0; i < BITS.length; i++) {
      assertThat(PhiloxNormals.radius(BITS[i])).isCloseTo(RADII[i], withinPercentage(1e-13));
    }
  }

  @Test
  void kernelGivesTheKnownAnswers() {
    String[] halves = new String[8 * KNOWN.length];
    double[] expected = new double[halves.length];
    for (int i = 0; i < halves.length; i++) {
      int[] known = KNOWN[i / 8];
      int word = i / 2 % 4;
      int shift = i % 2 * 16;
      halves[i] = "philox((uint4)(%s), (uint2)(%s)).s%d >> %d & 0xFFFF"
          .formatted(literals(known, 0, 4), literals(known, 4, 6), word, shift);
      expected[i] = (known[6 + word] >>> shift) & 0xFFFF;
    }
    assertThat(evaluate(DevicePrecision.SINGLE, halves)).isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource
  void kernelKeepsBothEndsOfTheRadius(DevicePrecision precision) {
    double[] radii = evaluate(
        precision,
        Arrays.stream(BITS)
            .mapToObj(
                bits -> "normals((uint4)(%#xu, %#xu, 0u, 0u)).x".formatted((int) bits, bits >>> 32))
            .toArray(String[]::new));
    // OpenCL allows 3 ulp in log and in sqrt, and 4 in cospi.
    double relative = 10 * (precision == DevicePrecision.SINGLE ? 0x1p-23 : 0x1p-52);
    for (int i = 0; i < BITS.length; i++) {
      assertThat(radii[i]).isCloseTo(RADII[i], withinPercentage(100 * relative));
    }
  }

  private static String literals(int[] words, int from, int to) {
    return Arrays.stream(words, from, to)
        .mapToObj("%#xu"::formatted)
        .collect(Collectors.joining(", "));
  }

  private static double[] evaluate(DevicePrecision precision, String[] expressions) {
    StringBuilder source = new StringBuilder(FractionalKernels.source());
    source.append("kernel void probe(global real *out) {");
    Arrays.stream(expressions).forEach(each -> source.append("*out++ = " + each + ";\n"));
    try (DeviceSession session = new DeviceSession(Fixtures.device(precision), precision)) {
      cl_mem out = session.buffer(expressions.length);
      session.runItems(session.kernel(session.build(source + "}"), "probe", 1), 1, out);
      ByteBuffer bytes = session.hostBuffer(expressions.length);
      session.read(out, 0, expressions.length, bytes);
      double[] values = new double[expressions.length];
      Arrays.setAll(
          values, i -> precision == DevicePrecision.SINGLE ? bytes.getFloat() : bytes.getDouble());
      return values;
    }
  }
}
