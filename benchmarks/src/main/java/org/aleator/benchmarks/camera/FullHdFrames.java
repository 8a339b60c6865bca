package org.aleator.benchmarks.camera;

import com.github.sarxos.webcam.WebcamDevice;
import java.lang.reflect.Proxy;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import org.aleator.benchmarks.Row;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.CameraSource;
import org.aleator.testing.camera.EndlessNoise;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * One operation is one frame, and a live camera needs 60 a second. The caller and the device's
 * thread take turns, so they use one core between them.
 */
@Row(work = "1080p camera frames: copy, every test and SHA-256, against SHA-256 alone")
@State(Scope.Thread)
public class FullHdFrames {
  private static final int WIDTH = 1920;
  private static final int HEIGHT = 1080;

  /** A read passes over the 34 frames that may have been queued, and a block takes two more. */
  private static final int BLOCKS = 200;

  private final EndlessNoise noise = new EndlessNoise(WIDTH, HEIGHT);
  private final byte[] luma = new byte[WIDTH * HEIGHT];
  private final byte[] blocks = new byte[32 * BLOCKS];
  private final CameraSource source = new CameraSource(Settings.defaults(), device());

  private WebcamDevice device() {
    return (WebcamDevice) Proxy.newProxyInstance(
        WebcamDevice.class.getClassLoader(),
        new Class<?>[] {WebcamDevice.class},
        (proxy, method, arguments) -> switch (method.getName()) {
          case "getImage" -> noise.next();
          case "isOpen" -> true;
          default -> "benchmark";
        });
  }

  @Benchmark
  @OperationsPerInvocation(2 * BLOCKS)
  public byte[] aleator() throws DeviceException {
    source.read(blocks, Deadline.after(Duration.ofMinutes(1)));
    return blocks;
  }

  @Benchmark
  public byte[] sha256() throws NoSuchAlgorithmException {
    noise.next().getRaster().getDataElements(0, 0, WIDTH, HEIGHT, luma);
    return MessageDigest.getInstance("SHA-256").digest(luma);
  }

  @TearDown
  public void close() {
    source.close();
  }
}
