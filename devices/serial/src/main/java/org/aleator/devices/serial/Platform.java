package org.aleator.devices.serial;

import java.time.Duration;
import java.util.Locale;
import org.aleator.devices.DeviceException;

/** What differs between the operating systems on which jSerialComm runs. */
public enum Platform {
  LINUX("Linux", "libjSerialComm.so"),
  MAC("OSX", "libjSerialComm.jnilib"),
  WINDOWS("Windows", "jSerialComm.dll"),
  FREEBSD("FreeBSD", "libjSerialComm.so"),
  OPENBSD("OpenBSD", "libjSerialComm.so"),
  SOLARIS("Solaris", "libjSerialComm.so");

  final String libraryFolder;
  final String libraryFile;

  Platform(String libraryFolder, String libraryFile) {
    this.libraryFolder = libraryFolder;
    this.libraryFile = libraryFile;
  }

  /** Returns this computer's platform. */
  public static Platform current(Peripheral wanted) throws DeviceException {
    return named(System.getProperty("os.name", ""), wanted);
  }

  /** Makes jSerialComm's own tests in its order, because it calls System.exit when all fail. */
  static Platform named(String osName, Peripheral wanted) throws DeviceException {
    String name = osName.toLowerCase(Locale.ROOT);
    if (name.contains("win")) {
      return WINDOWS;
    } else if (name.contains("mac")) {
      return MAC;
    } else if (name.contains("sunos") || name.contains("solaris")) {
      return SOLARIS;
    } else if (name.contains("freebsd")) {
      return FREEBSD;
    } else if (name.contains("openbsd")) {
      return OPENBSD;
    } else if (name.contains("nix") || name.contains("nux")) {
      return LINUX;
    }
    throw new DeviceException(
        "jSerialComm has no native library for " + osName,
        "use " + wanted.name() + " on Linux, macOS, Windows, FreeBSD, OpenBSD or Solaris");
  }

  /** Returns the name under which a port is opened. */
  String portPath(String name) {
    if (this == WINDOWS) {
      return name.substring(name.lastIndexOf('\\') + 1).toUpperCase(Locale.ROOT);
    }
    String path = name.contains("/") ? name : "/dev/" + name;
    // The tty. twin of a macOS port is for dialling in, and waits for a carrier.
    return this == MAC ? path.replaceFirst("^/dev/tty\\.", "/dev/cu.") : path;
  }

  /** Returns the longest that one read blocks. macOS's FTDI driver is said to need 500 ms. */
  int readMillis() {
    return this == MAC ? 500 : 100;
  }

  /** Returns the pause after each write, which is then also drained. */
  Duration writePause() {
    return Duration.ofMillis(this == MAC ? 50 : 0);
  }

  /** Returns whether an error from opening a port that exists means that it is in use. */
  boolean meansBusy(int error) {
    if (this == WINDOWS) {
      return error == 5 || error == 32; // ERROR_ACCESS_DENIED, ERROR_SHARING_VIOLATION
    }
    int wouldBlock = this == LINUX || this == SOLARIS ? 11 : 35;
    // 16 is EBUSY, and 2 is jSerialComm's own code for a port that this JVM has open.
    return error == wouldBlock || error == 16 || error == 2;
  }
}
