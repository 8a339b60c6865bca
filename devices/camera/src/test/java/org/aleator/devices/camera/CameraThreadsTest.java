package org.aleator.devices.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.AccessControlContext;
import java.security.AccessController;
import java.security.PrivilegedExceptionAction;
import java.security.ProtectionDomain;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.aleator.devices.DeviceException;
import org.aleator.devices.camera.driver.ControlKnob;
import org.aleator.devices.camera.driver.ControlTuning;
import org.junit.jupiter.api.Test;

/** The camera's thread and its shutdown hook keep nothing of a caller, and end with the source. */
class CameraThreadsTest {
  private static final InheritableThreadLocal<Object> MARK = new InheritableThreadLocal<>();

  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final FakeWebcam camera = new FakeWebcam(i -> {
    threads.add(Thread.currentThread());
    return FakeWebcam.noise(i);
  });

  /** Works with a class loader of its own as context loader and on the access-control stack. */
  @SuppressWarnings("removal") // Until JDK 24, a thread keeps the context that made it.
  private static WeakReference<Object> asAnApplication(Callable<?> work) throws Exception {
    Thread current = Thread.currentThread();
    ClassLoader before = current.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[0])) {
      current.setContextClassLoader(loader);
      ProtectionDomain[] domains = {new ProtectionDomain(null, null, loader, null)};
      AccessController.doPrivileged(
          (PrivilegedExceptionAction<?>) work::call, new AccessControlContext(domains));
      return new WeakReference<>(loader);
    } finally {
      current.setContextClassLoader(before);
      MARK.remove();
    }
  }

  private static void assertCollected(WeakReference<?> reference) {
    for (int i = 0; i < 5 && !reference.refersTo(null); i++) {
      System.gc();
    }
    assertThat(reference.get()).isNull();
  }

  private static ControlTuning tuned() {
    ControlTuning tuning = new ControlTuning();
    ControlKnob gain = new ControlKnob(0, 9, 5, () -> OptionalInt.of(5), value -> {});
    tuning.set("gain", Optional.of(gain), ControlKnob::maximum);
    return tuning;
  }

  @Test
  void runningThreadKeepsNoClassLoader() throws Exception {
    try (CameraSource source = Sources.live(camera)) {
      assertCollected(asAnApplication(() -> Sources.read(source, 1)));
      assertThat(threads.get(0).isAlive()).isTrue();
    }
  }

  @Test
  void driverSeesTheMarkOfTheReadThatOpenedIt() throws DeviceException {
    List<Object> seen = new CopyOnWriteArrayList<>();
    camera.pictures = i -> {
      seen.add(MARK.get());
      return FakeWebcam.noise(i);
    };
    try (CameraSource source = Sources.live(camera)) {
      for (String mark : List.of("first", "second")) {
        seen.clear();
        MARK.set(mark);
        Sources.read(source, 1);
        source.rest();
        assertThat(seen).containsOnly(mark);
      }
    } finally {
      MARK.remove();
    }
  }

  @Test
  void noThreadOutlivesARestAFailureOrTheSource() throws DeviceException {
    CameraSource source = Sources.live(camera);
    Sources.read(source, 1);
    source.rest();
    assertThat(threads).isNotEmpty().noneMatch(Thread::isAlive);
    camera.served = 0;
    assertThatThrownBy(() -> Sources.read(source, 1)).hasMessageContaining("in a loop");
    assertThat(threads).noneMatch(Thread::isAlive);
    camera.served = 100;
    Sources.read(source, 1);
    source.close();
    assertThat(threads).noneMatch(Thread::isAlive);
  }

  @Test
  void hookKeepsNoClassLoaderOrThreadLocal() throws Exception {
    List<ControlTuning> held = new CopyOnWriteArrayList<>();
    assertCollected(asAnApplication(() -> {
      MARK.set(Thread.currentThread().getContextClassLoader());
      return held.add(tuned());
    }));
    held.get(0).restore();
  }

  /** A registered hook is what keeps the tuning reachable. */
  @Test
  void restoringRemovesTheHook() {
    WeakReference<ControlTuning> tuning = new WeakReference<>(tuned());
    System.gc();
    tuning.get().restore();
    assertCollected(tuning);
  }
}
