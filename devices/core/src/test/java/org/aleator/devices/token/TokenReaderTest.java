package org.aleator.devices.token;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandomSpi;
import java.security.Security;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.aleator.devices.Deadline;
import org.aleator.devices.Device;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenReaderTest {
  private static final Settings VAULT = Settings.defaults().with("aleator.token.provider", "Vault");

  private final Random random = new Random(1);
  private final List<byte[]> given = new ArrayList<>();
  private final EntropySource source =
      Device.TOKEN.source(VAULT.with("aleator.token.hardware", "true"));
  private volatile IntFunction<byte[]> seeds = this::noise;

  /** Stands for an HSM maker's own provider. */
  @SuppressWarnings("serial")
  private final class Vault extends Provider {
    Vault() {
      super("Vault", "1", "a token for tests");
      putService(new Service(this, "SecureRandom", "Noise", "none", null, null) {
        @Override
        public SecureRandomSpi newInstance(Object parameter) {
          return new SecureRandomSpi() {
            @Override
            protected byte[] engineGenerateSeed(int length) {
              return seeds.apply(length);
            }

            @Override
            protected void engineNextBytes(byte[] bytes) {
              random.nextBytes(bytes);
            }

            @Override
            protected void engineSetSeed(byte[] seed) {
              throw new AssertionError("the token was seeded");
            }
          };
        }
      });
    }
  }

  @BeforeEach
  void install() {
    Security.addProvider(new Vault());
  }

  @AfterEach
  void remove() {
    Security.removeProvider("Vault");
  }

  private byte[] noise(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    given.add(bytes.clone());
    return bytes;
  }

  private static byte[] read(EntropySource source) throws DeviceException {
    byte[] bytes = new byte[32];
    source.read(bytes, Deadline.after(Duration.ofMinutes(2)));
    return bytes;
  }

  private static void assertRefused(EntropySource source, String... words) {
    assertThatThrownBy(() -> read(source))
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void eachBlockHashes160NewBytesAfterStartUp() throws Exception {
    assertThat(given).isEmpty();
    // Seven requests cover the 1,024 start-up samples.
    for (int request = 7; request < 10; request++) {
      assertThat(read(source))
          .isEqualTo(MessageDigest.getInstance("SHA-256").digest(given.get(request)));
    }
    assertThat(given).hasSize(10).allMatch(samples -> samples.length == 160);
    assertThat(source.description()).isEqualTo("token Vault/Noise (declared to be hardware)");
  }

  @Test
  void eachFaultIsNamedAndForgottenOnceItIsFixed() throws IOException {
    byte[] stale = noise(160);
    read(source);
    assertRefusedThenRecovers(byte[]::new, "repetition-count");
    assertRefusedThenRecovers(length -> stale.clone(), "its output repeats");
    assertRefusedThenRecovers(length -> noise(20), "it gave 20 of 160 bytes");
    assertRefusedThenRecovers(
        length -> {
          throw new ProviderException("failed", new IOException("CKR_DEVICE_REMOVED"));
        },
        "cannot be read (CKR_DEVICE_REMOVED); reconnect");
  }

  private void assertRefusedThenRecovers(IntFunction<byte[]> fault, String words)
      throws DeviceException {
    seeds = fault;
    assertThatThrownBy(() -> source.read(new byte[64], Deadline.after(Duration.ofMinutes(2))))
        .isInstanceOf(DeviceException.class)
        .hasMessageContaining(words);
    seeds = this::noise;
    given.clear();
    read(source);
    assertThat(given).as("start-up again, then one block").hasSize(8);
  }

  @Test
  void providerWithoutSeedsIsReadThroughNextBytes() throws IOException {
    seeds = length -> {
      throw new UnsupportedOperationException();
    };
    assertThat(read(source)).isNotEqualTo(read(source));
  }

  @Test
  void hungTokenCostsOneDeadlineARequestAndOneThreadInAll() throws IOException {
    Semaphore answers = new Semaphore(0);
    AtomicInteger calls = new AtomicInteger();
    seeds = length -> {
      calls.incrementAndGet();
      answers.acquireUninterruptibly();
      return noise(length);
    };
    for (int attempt = 0; attempt < 5; attempt++) {
      assertThatThrownBy(() -> source.read(new byte[32], Deadline.after(Duration.ofMillis(20))))
          .hasMessageContaining("too few bytes within 20ms");
    }
    assertThat(calls).hasValueLessThan(2);
    answers.release(100);
    read(source);
  }

  @Test
  void providerThatIsInstalledLaterIsFound() throws IOException {
    remove();
    assertRefused(source, "no provider named Vault is installed, only SUN");
    install();
    read(source);
  }

  @Test
  void providerOfUnknownKindIsATestSourceUnlessDeclared() throws IOException {
    assertRefused(Device.TOKEN.source(VAULT), "may be software", "aleator.token.hardware=true");
    EntropySource allowed = Device.TOKEN.source(VAULT.with("aleator.allowTestSources", "true"));
    read(allowed);
    assertThat(allowed.description()).startsWith("TEST SOURCE Vault/Noise");
  }

  @Test
  void jdkProviderIsATestSourceWhateverIsDeclared() throws IOException {
    Settings sun = Settings.defaults()
        .with("aleator.token.provider", "SUN")
        .with("aleator.token.algorithm", "DRBG")
        .with("aleator.token.hardware", "true");
    assertRefused(Device.TOKEN.source(sun), "SUN/DRBG is software", "allowTestSources=true");
    EntropySource allowed = Device.TOKEN.source(sun.with("aleator.allowTestSources", "true"));
    read(allowed);
    assertThat(allowed.description()).isEqualTo("TEST SOURCE SUN/DRBG in place of a token");
  }

  @Test
  void namingAleatorItselfIsAnError() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Device.TOKEN.source(VAULT.with("aleator.token.provider", "aleator")))
        .withMessageContaining("aleator.token.provider must be a provider other than Aleator");
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', '', no token is selected; set aleator.token.config",
    "SUN, '', '', SUN offers several generators; choose from DRBG",
    "Vault, PKCS11, '', Vault offers no PKCS11; choose from Noise with aleator.token.algorithm",
    "SunJCE, '', '', SunJCE offers no SecureRandom",
    "SunPKCS11, '', '', is not configured; set aleator.token.config",
    "'', '', absent.cfg, SunPKCS11 could not be configured with absent.cfg ("
  })
  void wrongSelectionNamesItsCure(String provider, String algorithm, String config, String words) {
    Settings settings = Settings.defaults()
        .with("aleator.token.provider", provider)
        .with("aleator.token.algorithm", algorithm)
        .with("aleator.token.config", config);
    assertRefused(Device.TOKEN.source(settings), words);
  }
}
