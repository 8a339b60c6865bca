package org.aleator.devices.token;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Security;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.aleator.devices.Deadline;
import org.aleator.devices.Device;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real PKCS#11 library, in a child JVM because it takes its folder from the environment. */
class SoftHsmTest {
  private static final Path LIBRARY = Path.of("/usr/lib/softhsm/libsofthsm2.so");
  private static final Path UTILITY = Path.of("/usr/bin/softhsm2-util");
  private static final String BYTES = " gave [0-9a-f]{64}";

  @TempDir
  static Path folder;

  @BeforeAll
  static void initialiseToken() throws IOException {
    if (!Files.exists(LIBRARY) || !Files.exists(UTILITY)) {
      String message = "SoftHSM is missing; install Debian's softhsm2";
      assertThat(Boolean.getBoolean("aleator.referenceData.required"))
          .as(message)
          .isFalse();
      System.err.println("Skipping a test: " + message);
      abort(message);
    }
    Path tokens = Files.createDirectory(folder.resolve("tokens"));
    Files.writeString(folder.resolve("softhsm2.conf"), "directories.tokendir = " + tokens + "\n");
    run(UTILITY.toString(), "--init-token", "--free", "--label=a", "--pin=1234", "--so-pin=1234");
  }

  private static List<String> run(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("SOFTHSM2_CONF", folder.resolve("softhsm2.conf").toString());
    Outcome outcome = Outcome.of(builder);
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    return outcome.out().lines().toList();
  }

  /** Returns the child's three reads with this SunPKCS11 configuration. */
  private static List<String> reads(Path library, int slot) throws IOException {
    Path config = Files.writeString(
        folder.resolve("pkcs11.cfg"),
        "name = Test\nlibrary = " + library + "\nslotListIndex = " + slot + "\n");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return run(java, "-cp", Outcome.classPath(), Child.class.getName(), config.toString());
  }

  @Test
  void isReadFromAFileOrAnInstalledProviderButOnlyAsATestSource() throws IOException {
    List<String> reads = reads(LIBRARY, 0);
    String disclosed = "TEST SOURCE SunPKCS11-Test/PKCS11 in place of a token" + BYTES;
    assertThat(reads).hasSize(3).doesNotHaveDuplicates();
    assertThat(reads.get(0)).startsWith("SunPKCS11-Test/PKCS11 is software, not a hardware token");
    assertThat(reads.subList(1, 3)).allMatch(line -> line.matches(disclosed));
  }

  /** A library is known as software only by its name, so under another it stands for hardware. */
  @Test
  void anyOtherLibraryIsTakenForHardware() throws IOException {
    Path renamed = Files.createSymbolicLink(folder.resolve("libcard.so"), LIBRARY);
    assertThat(reads(renamed, 0))
        .hasSize(3)
        .allMatch(line -> line.matches("token SunPKCS11-Test/PKCS11" + BYTES));
  }

  @Test
  void tokenThatIsNotInitialisedGivesItsErrorCode() throws IOException {
    assertThat(reads(LIBRARY, 1).get(0)).contains("CKR_TOKEN_NOT_RECOGNIZED", "initialised");
  }

  /** Reads by the file, by the file with test sources allowed, and by an installed provider. */
  public static final class Child {
    private Child() {}

    public static void main(String[] arguments) {
      Settings allowed = Settings.defaults().with("aleator.allowTestSources", "true");
      read(Settings.defaults().with("aleator.token.config", arguments[0]));
      if (read(allowed.with("aleator.token.config", arguments[0]))) {
        Security.addProvider(Security.getProvider("SunPKCS11").configure(arguments[0]));
        read(allowed
            .with("aleator.token.provider", "SunPKCS11-Test")
            .with("aleator.token.algorithm", "PKCS11"));
      }
    }

    private static boolean read(Settings settings) {
      try (EntropySource source = Device.TOKEN.source(settings)) {
        byte[] bytes = new byte[32];
        source.read(bytes, Deadline.after(Duration.ofMinutes(2)));
        System.out.println(source.description() + " gave " + HexFormat.of().formatHex(bytes));
        return true;
      } catch (DeviceException e) {
        System.out.println(e.getMessage());
        return false;
      }
    }
  }
}
