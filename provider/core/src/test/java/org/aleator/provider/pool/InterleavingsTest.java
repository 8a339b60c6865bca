package org.aleator.provider.pool;

import static org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt.forClasses;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.aleator.provider.ManualScheduler;
import org.aleator.provider.drbg.Drbg;
import org.aleator.provider.jvm.StackRoom;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Lincheck makes up scenarios from the operations below, and tries their threads in many orders,
 * switching at shared reads and writes. It also fails on a deadlock or a livelock.
 */
@Tag("slow")
public class InterleavingsTest {
  private static final int REQUEST = 64;

  /** Writes a serial number, and the number of the latest input that has reached it. */
  private static final class Numbering implements Drbg {
    private final AtomicInteger serials;
    private int input;

    Numbering(AtomicInteger serials, byte[] entropy) {
      this.serials = serials;
      input = ByteBuffer.wrap(entropy).getInt(Integer.BYTES);
    }

    @Override
    public void reseed(byte[] entropy, byte[] additionalInput) {
      input = ByteBuffer.wrap(entropy).getInt(Integer.BYTES);
    }

    @Override
    public void generate(byte[] output, int offset, int length, byte[] additionalInput) {
      input += additionalInput.length;
      for (int at = offset; at < offset + length; at += REQUEST) {
        ByteBuffer.wrap(output)
            .putInt(at, serials.incrementAndGet())
            .putInt(at + Integer.BYTES, input);
      }
    }
  }

  private final AtomicInteger serials = new AtomicInteger();
  private final Root root =
      new Root("test", (entropy, nonce, name) -> new Numbering(serials, entropy), byte[]::new);
  private final Lanes lanes = new Lanes(root, new ManualScheduler(), true, () -> true);
  private final AtomicIntegerArray served = new AtomicIntegerArray(1024);
  private final AtomicInteger inputs = new AtomicInteger();

  /** Says what was wrong with the bytes. On one thread nothing is, so any other answer fails. */
  @Operation
  public String draw() {
    int promised = inputs.get();
    byte[] output = new byte[REQUEST];
    if (!lanes.reserves().take(output) && !lanes.take(output)) {
      lanes.generate(output, 0, REQUEST, Root.NO_INPUT);
    }
    int serial = ByteBuffer.wrap(output).getInt();
    if (serial == 0) {
      return "wiped";
    }
    if (served.getAndSet(serial, 1) != 0) {
      return "repeated";
    }
    return ByteBuffer.wrap(output).getInt(Integer.BYTES) < promised ? "older than a setSeed" : "";
  }

  /** The fifth request fills a reserve, and the sixth is served from it. */
  @Operation
  public String drawHeavily() {
    return draw().concat(draw()).concat(draw()).concat(draw()).concat(draw()).concat(draw());
  }

  @Operation
  public void setSeed() {
    root.add(new byte[1]);
    lanes.startEpoch();
    inputs.incrementAndGet();
  }

  @Test
  void noOrderServesWipedRepeatedOrOutdatedBytes() {
    new ModelCheckingOptions()
        .iterations(Integer.getInteger("aleator.scenarios", 20))
        .invocationsPerIteration(300)
        .threads(2)
        .actorsBefore(1)
        .actorsPerThread(2)
        .actorsAfter(1)
        .loopIterationsBeforeThreadSwitch(200)
        .loopBound(1000)
        .minimizeFailedScenario(false)
        .addGuarantee(forClasses(StackRoom.class.getName()).allMethods().ignore())
        .check(InterleavingsTest.class);
  }
}
