package org.aleator.devices.camera.driver;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.function.Supplier;
import org.aleator.devices.DeviceException;
import org.aleator.devices.natives.PrivateFolder;

/**
 * Starts JNA from a {@link PrivateFolder}. Left to itself, JNA unpacks libraries to a folder whose
 * rights it does not check, under names that it takes from the default {@code SecureRandom}.
 */
public final class JnaLoader {
  private static final String BOOT_PATH = "jna.boot.library.path";

  private static boolean started;

  private JnaLoader() {}

  /** Loads JNA's own native library. It must precede any other use of JNA. */
  public static synchronized void start() throws DeviceException {
    // An application that has told JNA where its library is installed keeps that choice.
    if (started || System.getProperty(BOOT_PATH) != null || Boolean.getBoolean("jna.nounpack")) {
      return;
    }
    String file = System.mapLibraryName("jnidispatch").replace(".dylib", ".jnilib");
    try (PrivateFolder folder = PrivateFolder.create()) {
      folder.unpack(Platform.class, "/com/sun/jna/" + Platform.RESOURCE_PREFIX + "/" + file);
      System.setProperty(BOOT_PATH, folder.path().toString());
      started = Native.POINTER_SIZE > 0;
    } finally {
      System.clearProperty(BOOT_PATH);
    }
  }

  /** Runs {@code binding}, which loads a library that comes in the jar of {@code owner}. */
  public static <T> T bind(Class<?> owner, String library, Supplier<T> binding)
      throws DeviceException {
    start();
    try (PrivateFolder folder = PrivateFolder.create()) {
      folder.unpack(owner, "/" + Platform.RESOURCE_PREFIX + "/" + System.mapLibraryName(library));
      NativeLibrary.addSearchPath(library, folder.path().toString());
      return binding.get();
    }
  }
}
