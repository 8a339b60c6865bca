package org.aleator.devices.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.devices.DeviceException;
import org.aleator.devices.natives.PrivateFolder;
import org.jspecify.annotations.Nullable;

/**
 * Initialises jSerialComm so that it neither loads nor deletes anything in a shared folder.
 *
 * <p>Left alone it loads whatever it finds in the world-writable {@code TMPDIR/jSerialComm}. Its
 * library-path property prevents that, but it would still fall back to that folder, and would first
 * empty it, following symbolic links that another user put there. Its application id is part of the
 * folder's name, so that second property moves the folder into a private one.
 */
final class NativeLibrary {
  private static final String LIBRARY_PATH = "jSerialComm.library.path";
  private static final String APPLICATION_ID = "fazecast.jSerialComm.appid";
  private static final List<String> ARCHITECTURES = List.of(
      ("x86_64 x86 amd64 aarch64 arm64 armv5 armv6hf armv7 armv7hf armv8_32 armv8_64 ppc64le"
              + " sparcv9_64 sparcv8plus_32")
          .split(" "));

  private static boolean loaded;

  private NativeLibrary() {}

  /** Must come before any other use of {@link SerialPort}. */
  static synchronized void load(Platform platform, Peripheral wanted) throws DeviceException {
    if (loaded) {
      return;
    }
    try (PrivateFolder folder = PrivateFolder.create()) {
      String given = System.getProperty(LIBRARY_PATH, "");
      Path libraries = given.isEmpty() ? unpack(platform, folder) : vet(given, folder);
      vetSearchPath(platform, folder);
      initialise(libraries, applicationId(platform, folder));
      loaded = true;
    } catch (DeviceException e) {
      throw e;
    } catch (IOException e) {
      throw new DeviceException(
          "jSerialComm's native library could not be unpacked (" + e.getMessage() + ")",
          "free some space under java.io.tmpdir",
          e);
    } catch (LinkageError e) {
      throw shutDown(wanted).orElseGet(() -> notLoaded(e));
    }
  }

  /** Once the JVM is exiting, jSerialComm cannot be initialised, and its hook closes every port. */
  static Optional<DeviceException> shutDown(Peripheral wanted) {
    try {
      // This removes nothing, and is the only way to ask.
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return Optional.empty();
    } catch (IllegalStateException exiting) {
      return Optional.of(new DeviceException(
          "the JVM is shutting down, which ends its use of serial ports",
          "read from " + wanted.name() + " before that, and not in a shutdown hook"));
    }
  }

  private static DeviceException notLoaded(LinkageError cause) {
    Module module = SerialPort.class.getModule();
    return new DeviceException(
        "jSerialComm's native library did not load on " + System.getProperty("os.arch"),
        "start java with --enable-native-access="
            + (module.isNamed() ? module.getName() : "ALL-UNNAMED") + ", or set " + LIBRARY_PATH
            + " to a folder with a build for this computer",
        cause);
  }

  /**
   * Even with its library loaded, jSerialComm also loads one from {@code java.library.path}, in
   * which an empty entry, and on macOS the default, includes the working folder.
   */
  private static void vetSearchPath(Platform platform, PrivateFolder folder) throws IOException {
    for (String entry : System.getProperty("java.library.path", "").split(File.pathSeparator, -1)) {
      for (String name : List.of(platform.libraryFile, System.mapLibraryName("jSerialComm"))) {
        File library = new File(entry.isEmpty() ? "." : entry, name);
        try {
          if (library.exists()) {
            folder.checkProtected(library.toPath());
          }
        } catch (DeviceException e) {
          throw new DeviceException(
              "jSerialComm would load " + library + ", but " + e.problem(),
              "remove that file, or take its folder out of java.library.path",
              e);
        }
      }
    }
  }

  private static Path vet(String given, PrivateFolder folder) throws DeviceException {
    try {
      Path path = Path.of(given).toRealPath();
      try (Stream<Path> tree = Files.walk(path, 3)) {
        for (Path entry : tree.toList()) {
          folder.checkProtected(entry);
        }
      }
      return path;
    } catch (IOException e) {
      String reason =
          e instanceof DeviceException refusal ? refusal.problem() : "cannot read " + given;
      throw new DeviceException(
          LIBRARY_PATH + " is not a protected folder (" + reason + ")",
          "name one that only you or root can write, or leave the property out",
          e);
    }
  }

  /** Copies every architecture's library, and leaves the choice to jSerialComm. */
  private static Path unpack(Platform platform, PrivateFolder folder) throws IOException {
    for (String architecture : ARCHITECTURES) {
      String parent = platform.libraryFolder + "/" + architecture;
      Optional<byte[]> library = resource(parent + "/" + platform.libraryFile);
      if (library.isPresent()) {
        Path target = Files.createDirectories(folder.path().resolve(parent));
        Files.write(target.resolve(platform.libraryFile), library.get());
      }
    }
    return folder.path();
  }

  private static Optional<byte[]> resource(String name) throws IOException {
    Module module = SerialPort.class.getModule();
    if (!module.isNamed()) {
      return bytes(SerialPort.class.getResourceAsStream("/" + name));
    }
    // On the module path these folders count as packages, whose resources are encapsulated.
    ResolvedModule resolved =
        module.getLayer().configuration().findModule(module.getName()).orElseThrow();
    try (ModuleReader reader = resolved.reference().open()) {
      return bytes(reader.open(name).orElse(null));
    }
  }

  private static Optional<byte[]> bytes(@Nullable InputStream in) throws IOException {
    try (in) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    }
  }

  private static String applicationId(Platform platform, PrivateFolder folder) throws IOException {
    if (platform == Platform.WINDOWS) {
      // There the temporary folder is the user's own, and a drive letter cannot be appended.
      return String.valueOf(folder.path().getFileName());
    }
    // The id is appended to a folder of unknown depth; climbing past the root stays at the root.
    // The secret name covers a TMPDIR/jSerialComm that links to somewhere deeper still.
    try (InputStream random = new FileInputStream("/dev/urandom")) {
      byte[] secret = new byte[16];
      int length = random.readNBytes(secret, 0, secret.length);
      return "../".repeat(64) + folder.path().resolve(HexFormat.of().formatHex(secret, 0, length));
    }
  }

  private static void initialise(Path libraries, String id) {
    String oldId = System.setProperty(APPLICATION_ID, id);
    String oldPath = System.setProperty(LIBRARY_PATH, libraries.toString());
    try {
      SerialPort.getVersion();
    } finally {
      restore(APPLICATION_ID, oldId);
      restore(LIBRARY_PATH, oldPath);
    }
  }

  private static void restore(String property, @Nullable String value) {
    if (value == null) {
      System.clearProperty(property);
    } else {
      System.setProperty(property, value);
    }
  }
}
