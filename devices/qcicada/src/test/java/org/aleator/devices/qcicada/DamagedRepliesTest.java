package org.aleator.devices.qcicada;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.serial.Line;
import org.aleator.testing.Fuzz;
import org.aleator.testing.qcicada.Signer;
import org.junit.jupiter.api.Test;

/** Damages everything that a unit says, from its name to a verified block. */
class DamagedRepliesTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final String HEALTHY = "110180340000";

  /** Is silent after STOP, then plays its bytes back, and is gone when they end. */
  private static final class Playback implements Line {
    private final ByteArrayInputStream replies;
    private boolean stopped;

    Playback(byte[] replies) {
      this.replies = new ByteArrayInputStream(replies);
    }

    @Override
    public String name() {
      return "playback";
    }

    @Override
    public boolean idle() {
      return true;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws DeviceException {
      int count = stopped ? 0 : replies.read(buffer, offset, length);
      if (count < 0) {
        throw new DeviceException("the playback has ended", "record more");
      }
      return count;
    }

    @Override
    public void write(byte[] request) {
      stopped = Arrays.equals(request, Request.STOP.bytes());
    }

    @Override
    public void close() {}
  }

  private static byte[] replies(Signer authority, Signer device, byte[] block) {
    byte[] certified = ByteBuffer.allocate(72)
        .put(HEX.parseHex("00000101d9000000"))
        .put(device.key())
        .array();
    ByteArrayOutputStream replies = new ByteArrayOutputStream();
    List.of(
            HEX.parseHex("1b0c0001000e000500"),
            Arrays.copyOf("QC0000000217".getBytes(US_ASCII), 24),
            Arrays.copyOf("CICADA-QRNG-1.1".getBytes(US_ASCII), 24),
            HEX.parseHex(HEALTHY + "f9" + device.hex() + "fb"),
            authority.sign(certified),
            HEX.parseHex("1700000034421f0440c0010008" + HEALTHY + "52"),
            block,
            device.sign(block),
            HEX.parseHex(HEALTHY))
        .forEach(replies::writeBytes);
    return replies.toByteArray();
  }

  @Test
  void onlyTheSignedBlockPassesAndOnlyOnce() {
    Signer authority = new Signer("playback authority");
    Trust trust = Trust.certifiedBy(VerifyingKey.decode(authority.key()));
    byte[] block = new byte[Verifier.BLOCK_BYTES];
    new Random(51).nextBytes(block);
    // With no time left, nothing is waited for or tried again.
    Deadline now = Deadline.after(Duration.ZERO);
    List<byte[]> passed = new ArrayList<>();
    Fuzz.refusedWith(DeviceException.class)
        .tries(500)
        .bytes(List.of(replies(authority, new Signer("playback"), block)), replies -> {
          Link link = new Link(new Playback(replies), Duration.ZERO, () -> false);
          passed.add(new Verifier(trust).next(Session.begin(link, now), now));
        });
    assertThat(passed).containsExactly(block);
  }
}
