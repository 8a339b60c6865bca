package org.aleator.provider.drbg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.security.ProviderException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Random;
import org.aleator.testing.ReferenceData;
import org.bouncycastle.crypto.engines.AESEngine;
import org.bouncycastle.crypto.prng.EntropySource;
import org.bouncycastle.crypto.prng.drbg.CTRSP800DRBG;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MechanismTest {
  private static final byte[] NONE = new byte[0];

  @ParameterizedTest
  @CsvSource({"CTR, ctr-aes256-df", "HASH, hash-sha256", "HMAC, hmac-sha256"})
  void givesNistsAnswers(Mechanism mechanism, String file) throws IOException {
    String json = Files.readString(ReferenceData.path("vectors/drbg/" + file + ".json"));
    JsonArray cases = JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("cases");
    assertThat(cases).hasSize(72);
    for (JsonElement element : cases) {
      JsonObject test = element.getAsJsonObject();
      assertThat(answer(mechanism, test))
          .as(test.get("id").getAsString())
          .isEqualTo(hex(test.get("returnedBits")));
    }
  }

  private static byte[] answer(Mechanism mechanism, JsonObject test) {
    Drbg drbg = mechanism.instantiate(
        hex(test.get("entropyInput")), hex(test.get("nonce")), hex(test.get("personalization")));
    String mode = test.get("mode").getAsString();
    if (mode.equals("reseed")) {
      drbg.reseed(hex(test.get("entropyInputReseed")), hex(test.get("additionalInputReseed")));
    }
    byte[] output = new byte[hex(test.get("returnedBits")).length];
    for (int i = 0; i < 2; i++) {
      byte[] input = hex(test.getAsJsonArray("additionalInput").get(i));
      if (mode.equals("prediction_resistance")) {
        drbg.reseed(hex(test.getAsJsonArray("entropyInputPR").get(i)), input);
        input = NONE;
      }
      drbg.generate(output, 0, output.length, input);
    }
    return output;
  }

  private static byte[] hex(JsonElement text) {
    return HexFormat.of().parseHex(text.getAsString());
  }

  @ParameterizedTest
  @EnumSource
  void selfTestPassesOnlyTheRightState(Mechanism mechanism) {
    mechanism.selfTest();
    Drbg other = mechanism.instantiate(new byte[32], new byte[16], NONE);
    assertThatThrownBy(() -> mechanism.selfTest(other))
        .isInstanceOf(ProviderException.class)
        .hasMessageContaining("known-answer test");
  }

  /** It runs for long enough that the JVM's AES intrinsics take over from the Java code. */
  @Test
  void ctrAgreesWithBouncyCastleOnRandomCalls() {
    Random random = new Random(1);
    for (int run = 0; run < 60; run++) {
      Script entropy = new Script();
      byte[] nonce = bytes(random, random.nextInt(20));
      byte[] personalization = input(random);
      Drbg ours = Mechanism.CTR.instantiate(entropy.add(random), nonce, personalization);
      CTRSP800DRBG theirs =
          new CTRSP800DRBG(AESEngine.newInstance(), 256, 256, entropy, personalization, nonce);
      for (int call = 0; call < 150; call++) {
        byte[] input = input(random);
        if (random.nextInt(5) == 0) {
          ours.reseed(entropy.add(random), input);
          theirs.reseed(input);
          continue;
        }
        int length = 1 + random.nextInt(random.nextInt(10) == 0 ? Drbg.MAX_REQUEST : 100);
        byte[] expected = new byte[length];
        theirs.generate(expected, input.length == 0 ? null : input, false);
        int offset = random.nextInt(20);
        byte[] actual = bytes(random, offset + length + 20);
        byte[] whole = actual.clone();
        System.arraycopy(expected, 0, whole, offset, length);
        ours.generate(actual, offset, length, input);
        assertThat(Arrays.mismatch(actual, whole))
            .as("run %d call %d", run, call)
            .isEqualTo(-1);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void requestsHaveALimitWithinTheStandards(Mechanism mechanism) {
    assertThat(Drbg.MAX_REQUEST * 8).isLessThanOrEqualTo(1 << 19);
    Drbg drbg = mechanism.instantiate(new byte[32], new byte[16], NONE);
    byte[] output = new byte[Drbg.MAX_REQUEST + 1];
    drbg.generate(output, 0, Drbg.MAX_REQUEST, NONE);
    assertThatThrownBy(() -> drbg.generate(output, 0, output.length, NONE))
        .isInstanceOf(IllegalArgumentException.class);
  }

  private static byte[] input(Random random) {
    return random.nextBoolean() ? NONE : bytes(random, random.nextInt(600));
  }

  private static byte[] bytes(Random random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }

  /** Hands Bouncy Castle the entropy that our DRBG was given. */
  private static final class Script implements EntropySource {
    private final Deque<byte[]> inputs = new ArrayDeque<>();

    byte[] add(Random random) {
      inputs.add(bytes(random, 32 + random.nextInt(40)));
      return inputs.getLast();
    }

    @Override
    public byte[] getEntropy() {
      return inputs.remove();
    }

    @Override
    public int entropySize() {
      return 256;
    }

    @Override
    public boolean isPredictionResistant() {
      return false;
    }
  }
}
