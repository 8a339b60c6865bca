package org.aleator.generators;

import static org.aleator.generators.Vectors.objects;
import static org.aleator.generators.Vectors.outputs;
import static org.aleator.generators.Vectors.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NumPyTest {
  private static final Map<String, Function<SeedSequence, Generator>> BIT_GENERATORS = Map.of(
      "PCG64",
      Pcg64::new,
      "PCG64DXSM",
      Pcg64Dxsm::new,
      "SFC64",
      Sfc64::new,
      "Philox",
      Philox4x64::new,
      "MT19937",
      Mt19937::new);

  static List<JsonObject> cases() {
    return objects(Vectors.read("numpy"), "cases");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("cases")
  void seedSequencesAndTheirChildrenMatch(JsonObject known) {
    SeedSequence root = SeedSequence.of(seed(known));
    assertSequence(root, known.getAsJsonObject("seedSequence"));
    for (JsonObject child : objects(known, "children")) {
      SeedSequence spawned = root.spawn(1).get(0);
      assertSequence(spawned, child);
      assertThat(outputs(new Pcg64(spawned), 2)).containsExactly(words(child, "pcg64Raw"));
    }
    assertSequence(root.child(1).spawn(2).get(0), known.getAsJsonObject("grandchild"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("cases")
  void bitGeneratorsMatchWithTheirJumpsAndAdvances(JsonObject known) {
    BIT_GENERATORS.forEach((name, factory) -> {
      JsonObject expected = known.getAsJsonObject("bitGenerators").getAsJsonObject(name);
      Generator start = factory.apply(SeedSequence.of(seed(known)));
      assertThat(outputs(start.copy(), 10_000))
          .startsWith(words(expected, "raw"))
          .endsWith(Vectors.hex(expected.get("at10000")));
      assertDoubles(start.copy(), expected, "random");
      if (start instanceof Mt19937) {
        return;
      }
      if (seed(known).bitLength() <= Long.SIZE) {
        assertDoubles(
            Generators.of(start.algorithm().name(), seed(known).longValue()), expected, "random");
      }
      for (JsonObject jumped : objects(expected, "jumped")) {
        Advanceable generator = (Advanceable) start.copy();
        generator.jumps(jumped.get("jumps").getAsInt()).forEach(skipped -> {});
        assertThat(outputs(generator, 4)).containsExactly(words(jumped, "raw"));
      }
      for (JsonObject advanced : objects(expected, "advance")) {
        Advanceable generator = (Advanceable) start.copy();
        BigInteger delta = advanced.get("delta").getAsBigInteger();
        if (generator instanceof Philox4x64 philox) {
          philox.advanceCounter(delta);
        } else {
          generator.advance(delta);
        }
        assertThat(outputs(generator, 4)).containsExactly(words(advanced, "raw"));
      }
    });
  }

  /** From NumPy 2.4: {@code p = Philox(42); p.random_raw(1); p.jumped().random_raw(2)}. */
  @Test
  void philoxJumpedInMidBlockIsAnAdvanceOfTheCounter() {
    long[] numPys = {0x8a41e006d37c839bL, 0x24a26dc6dcfce888L};
    Philox4x64 advanced = new Philox4x64(42);
    advanced.nextLong();
    Philox4x64 jumped = advanced.copy();
    advanced.advanceCounter(BigInteger.ONE.shiftLeft(128));
    jumped.jump();
    assertThat(outputs(advanced, 2)).containsExactly(numPys);
    assertThat(outputs(jumped, 5)).as("three outputs of the block come first").endsWith(numPys);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("cases")
  void defaultRngRandomStateAndCPythonMatch(JsonObject known) {
    BigInteger seed = seed(known);
    assertDoubles(new Pcg64(SeedSequence.of(seed)), known, "defaultRngRandom");
    assertDoubles(Mt19937.python(seed), known, "cpythonRandom");
    assertDoubles(Mt19937.python(seed.negate()), known, "cpythonRandom");
    if (seed.bitLength() <= Integer.SIZE) {
      assertDoubles(Generators.of("Mt19937", seed.longValue()), known, "legacyRandomSample");
      assertDoubles(Mt19937.python(seed.longValue()), known, "cpythonRandom");
    }
  }

  @Test
  void negativeArgumentsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> SeedSequence.of(BigInteger.valueOf(-1)));
    assertThatIllegalArgumentException().isThrownBy(() -> SeedSequence.of(1).child(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> SeedSequence.of(1).spawn(-1));
  }

  private static BigInteger seed(JsonObject known) {
    return known.get("seed").getAsBigInteger();
  }

  private static void assertSequence(SeedSequence sequence, JsonObject known) {
    assertThat(Unsigned.widen(sequence.ints(8))).containsExactly(words(known, "state32"));
    assertThat(sequence.longs(4)).containsExactly(words(known, "state64"));
  }

  private static void assertDoubles(Generator generator, JsonObject known, String key) {
    long[] expected = words(known, key);
    assertThat(generator
            .doubles(expected.length)
            .mapToLong(Double::doubleToLongBits)
            .toArray())
        .containsExactly(expected);
  }
}
