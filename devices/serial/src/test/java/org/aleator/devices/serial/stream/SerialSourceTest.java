package org.aleator.devices.serial.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.aleator.devices.Deadline;
import org.aleator.devices.Device;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;
import org.aleator.devices.health.Conditioner;
import org.aleator.devices.serial.PortList;
import org.aleator.testing.Outcome;
import org.aleator.testing.serial.SimulatedGenerator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class SerialSourceTest {
  private static final Duration AMPLE = Duration.ofSeconds(60);

  @TempDir
  Path folder;

  private SimulatedGenerator generator;
  private Settings settings;
  private List<PortList.Entry> ports = List.of();
  // While this clock stands still, the generator counts as fast whatever the machine's load.
  private LongSupplier clock = () -> 0;
  private EntropySource source;

  @BeforeEach
  void plugIn() throws IOException {
    generator = SimulatedGenerator.plugIn(folder);
    settings = Settings.defaults().with("aleator.serial.port", generator.port());
  }

  @AfterEach
  void unplug() throws IOException {
    if (source != null) {
      source.close();
    }
    if (generator != null) {
      generator.close();
    }
  }

  private EntropySource source() {
    if (source == null) {
      source = new SerialSource(SerialSettings.of(settings), () -> ports, clock);
    }
    return source;
  }

  private byte[] read(int length) throws DeviceException {
    byte[] bytes = new byte[length];
    source().read(bytes, Deadline.after(AMPLE));
    assertThat(bytes).isNotEqualTo(new byte[length]);
    return bytes;
  }

  private String refusal(int length, Duration timeout) {
    byte[] bytes = new byte[length];
    bytes[0] = 1;
    DeviceException refusal = catchThrowableOfType(
        DeviceException.class, () -> source().read(bytes, Deadline.after(timeout)));
    assertThat(refusal).isNotNull();
    assertThat(Arrays.mismatch(bytes, new byte[length])).isNegative();
    assertThat(refusal.getMessage()).doesNotContain("QCicada");
    return refusal.getMessage();
  }

  private String refusal() {
    return refusal(32, AMPLE);
  }

  private static void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(1_000_000);
    }
  }

  /** Returns where in the generator's stream the bytes lie that hash to a block, or -1. */
  private int origin(byte[] block, int samples) {
    byte[] sent = generator.sent();
    MessageDigest sha256 = Conditioner.sha256();
    for (int at = 0; at + samples <= sent.length; at++) {
      sha256.update(sent, at, samples);
      if (Arrays.equals(sha256.digest(), block)) {
        return at;
      }
    }
    return -1;
  }

  /** Makes the generator wait for its start command, so that its whole stream is read. */
  private void startOnCommand() {
    settings = settings.with("aleator.serial.start", "go");
    generator.awaitCommand("go");
    generator.stream(SimulatedGenerator.noise());
  }

  @Test
  void serviceReadsWithoutWritingAndDisclosesThePseudoTerminal() throws IOException {
    source = Device.SERIAL.source(settings);
    assertThat(read(48)).isNotEqualTo(read(48));
    assertThat(generator.received()).isEmpty();
    assertThat(source.description())
        .isEqualTo("serial generator on " + generator.port() + " (a pseudo-terminal)");
    source.close();
    assertThat(refusal()).contains("is closed");
  }

  /** A block takes 320 bits of credit, and a slow device is let off with 1,024 start-up bytes. */
  @ParameterizedTest
  @CsvSource({"'', 160", "8, 40", "0.5, 640", "3, 107"})
  void eachBlockHashesAsManyNewBytesAsTheCreditNeeds(String credit, int samples)
      throws IOException {
    AtomicLong time = new AtomicLong();
    clock = () -> time.addAndGet(AMPLE.toNanos());
    startOnCommand();
    settings = settings.with("aleator.serial.credit", credit);
    byte[] blocks = read(64);
    assertThat(origin(Arrays.copyOf(blocks, 32), samples)).isEqualTo(1024);
    assertThat(origin(Arrays.copyOfRange(blocks, 32, 64), samples)).isEqualTo(1024 + samples);
  }

  @Test
  void bytesBufferedBeforeTheReadAreNotUsed() throws IOException {
    read(32);
    // Zeros fill the operating system's buffer, and would fail a health test if they were read.
    generator.stream(() -> new byte[4096]);
    source.rest();
    generator.replug();
    await(generator::stalled);
    generator.stream(SimulatedGenerator.noise());
    read(32);

    // With the port open, the device's own store comes next: 7,168 bytes in a OneRNG's firmware.
    await(generator::stalled);
    generator.stream(SimulatedGenerator.noise());
    await(generator::stalled);
    int buffered = generator.sent().length;
    assertThat(origin(read(32), 160)).isGreaterThanOrEqualTo(buffered + 7168);
  }

  @Test
  void textIsRefusedEvenAfterGoodBytesAndForgottenAfterwards() throws IOException {
    read(32);
    Supplier<byte[]> noise = SimulatedGenerator.noise();
    generator.stream(() -> HexFormat.of().formatHex(noise.get()).getBytes(UTF_8));
    assertThat(refusal()).contains("sends text, not raw bytes; ", "binary");
    generator.stream(SimulatedGenerator.noise());
    read(32);
  }

  @ParameterizedTest
  @ValueSource(bytes = {0, 'U', -1})
  void constantIsRefused(byte value) {
    byte[] constant = new byte[4096];
    Arrays.fill(constant, value);
    startOnCommand();
    generator.stream(() -> constant);
    assertThat(refusal()).contains("the repetition-count test saw 21 equal samples");
  }

  @Test
  void biasBeyondTheCreditIsRefused() {
    Supplier<byte[]> noise = SimulatedGenerator.noise();
    startOnCommand();
    generator.stream(() -> {
      byte[] piece = noise.get();
      for (int i = 0; i < piece.length; i += 2) {
        piece[i] = (byte) 0xc0;
      }
      return piece;
    });
    assertThat(refusal()).contains("adaptive-proportion", "aleator.serial.credit");
  }

  private void loop(int period) {
    byte[] buffer = new byte[period * Math.max(1, 4096 / period)];
    new Random(period).nextBytes(buffer);
    for (int i = period; i < buffer.length; i++) {
      buffer[i] = buffer[i - period];
    }
    generator.stream(() -> buffer);
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 256, 4099, 65_536})
  void repeatingBufferIsRefusedBeforeAnyByteIsUsed(int period) {
    loop(period);
    assertThat(refusal()).contains("repeats; ");
  }

  @Test
  void longerBufferIsRefusedOnceItComesRound() throws IOException {
    loop(1 << 20);
    read(32);
    assertThat(refusal((1 << 20) / 160 * 32, AMPLE)).contains("repeats; ");
  }

  @Test
  void unpluggedGeneratorIsNamedAndWorksOnceItIsBack() throws Exception {
    read(32);
    generator.replug();
    read(32);
    generator.unplug();
    assertThat(refusal()).contains("does not exist; plug the serial generator in");
    generator.replug();
    read(32);
  }

  @Test
  void unpluggingEndsAReadThatIsUnderWay() throws Exception {
    settings = settings.with("aleator.serial.start", "go");
    generator.awaitCommand("never");
    FutureTask<String> refusal = new FutureTask<>(this::refusal);
    new Thread(refusal).start();
    await(() -> !generator.received().isEmpty());
    generator.unplug();
    assertThat(refusal.get()).contains(generator.port() + " was unplugged; plug it in again");
  }

  @Test
  void silenceEndsAtTheDeadlineOrAnInterrupt() {
    generator.awaitCommand("never");
    assertThat(refusal(32, Duration.ofMillis(300)))
        .contains("sent nothing within 300ms", "aleator.serial.start");
    Thread.currentThread().interrupt();
    String interrupted = refusal();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(interrupted).contains("while it waited for the serial generator");
  }

  @Test
  void startCommandIsSentAgainUntilTheDeviceStreams() throws IOException {
    settings = settings.with("aleator.serial.start", "R\\xff\\r\\n");
    String command = "R\u00ff\r\n";
    Supplier<byte[]> noise = SimulatedGenerator.noise();
    generator.awaitCommand(command);
    // A board that restarts takes the first command for nothing, and greets.
    generator.stream(() -> {
      if (generator.received().startsWith(command.repeat(2))) {
        return noise.get();
      }
      return (generator.sent().length == 0 ? "ready\n" : "").getBytes(UTF_8);
    });
    read(32);
    String commands = generator.received();
    read(32);
    assertThat(generator.received()).isEqualTo(commands);
  }

  /** The ids and commands are those of the makers' udev rules and of onerng.sh. */
  @ParameterizedTest
  @CsvSource({
    "auto, 0x1d50, 0x6086, OneRNG, cmd0/cmdO/",
    "auto, 0x04d8, 0xf5fe, TrueRNG, ''",
    "OneRNG, -1, -1, OneRNG, cmd0/cmdO/",
    "generic, 0x1d50, 0x6086, serial generator, ''"
  })
  void profileComesFromTheSettingOrTheUsbId(
      String profile, int vendor, int product, String title, String lines) throws IOException {
    String path = Path.of(generator.port()).toRealPath().toString();
    ports = List.of(new PortList.Entry(path, "", vendor, product));
    settings = settings.with("aleator.serial.profile", profile);
    generator.awaitCommand(lines.replace('/', '\n'));
    read(32);
    assertThat(source.description()).startsWith(title + " on ");
    assertThat(generator.received().isEmpty()).isEqualTo(lines.isEmpty());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void baudRateReachesThePort() throws IOException {
    settings = settings.with("aleator.serial.baud", "57600");
    read(32);
    assertThat(Outcome.of(new ProcessBuilder("stty", "-F", generator.port(), "speed"))
            .out())
        .isEqualTo("57600\n");
  }

  @Test
  void withNoPortItNamesTheGeneratorsThatItSees() {
    settings = Settings.defaults();
    ports = List.of(
        new PortList.Entry("/dev/ttyACM0", "", 0x2341, 0x0043),
        new PortList.Entry("/dev/ttyACM1", "", 0x16d0, 0x0aa0));
    assertThat(refusal())
        .isEqualTo("no serial generator is selected, though there is a TrueRNG on /dev/ttyACM1;"
            + " set aleator.serial.port to its port");
  }

  @Test
  void fileIsNoPort() throws IOException {
    Path file = Files.write(folder.resolve("noise"), SimulatedGenerator.noise().get());
    settings = settings.with("aleator.serial.port", file.toString());
    assertThat(refusal()).contains("not a serial port; find the serial generator's port");
  }

  @Test
  void portIsHeldUntilTheSourceRests() throws IOException {
    read(32);
    try (EntropySource holder = source) {
      source = null;
      assertThat(refusal(32, Duration.ofMillis(100))).contains("is busy");
      holder.rest();
      read(32);
    }
  }
}
