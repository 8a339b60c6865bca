package org.aleator.devices.qcicada;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.aleator.devices.qcicada.keys.KeyFormats;
import org.aleator.devices.qcicada.keys.P256;
import org.jspecify.annotations.Nullable;

/**
 * The P-256 public key of a unit, or of the CA that certifies units.
 *
 * <pre>{@code
 * VerifyingKey authority = VerifyingKey.of("/etc/aleator/crypta-ca.pem");
 * }</pre>
 */
public final class VerifyingKey {
  /** One line that is too short for 256 bits in base64, or that ends in an extension. */
  private static final Pattern PLAINLY_A_FILE = Pattern.compile(".{0,40}|.*\\.\\w{1,5}");

  private final P256 point;

  VerifyingKey(P256 point) {
    this.point = point;
  }

  /**
   * Reads a key that is written out in hex, base64 or PEM, or else is the name of a key file.
   *
   * @throws IllegalArgumentException if that gives no P-256 public key, saying what it gives
   */
  public static VerifyingKey of(String keyOrFile) {
    if (KeyFormats.isInline(keyOrFile)) {
      return decode(keyOrFile.getBytes(UTF_8));
    }
    try (InputStream in = Files.newInputStream(Path.of(keyOrFile))) {
      return decode(in.readNBytes(KeyFormats.LIMIT + 1));
    } catch (IOException | InvalidPathException e) {
      throw unreadable(keyOrFile, e);
    }
  }

  /** Quotes only what cannot be a private key in some form that was not recognised. */
  private static IllegalArgumentException unreadable(String name, Exception cause) {
    if (!PLAINLY_A_FILE.matcher(name).matches() && !new File(name).exists()) {
      // The cause would quote it too.
      return new IllegalArgumentException(
          "it is neither a key in hex, base64 or PEM nor a file that can be read");
    } else if (cause instanceof NoSuchFileException) {
      return new IllegalArgumentException(
          "'" + name + "' is neither a key in hex nor a file that exists", cause);
    }
    String reason = cause instanceof AccessDeniedException ? "no permission" : cause.getMessage();
    return new IllegalArgumentException("cannot read " + name + " (" + reason + ")", cause);
  }

  /**
   * Reads the content of a key file of up to 64 KiB: hex, PEM, DER or raw bytes, or an X.509
   * certificate, of which only the key is looked at.
   *
   * @throws IllegalArgumentException if it is not a P-256 public key, saying what it is
   */
  public static VerifyingKey decode(byte[] content) {
    return new VerifyingKey(KeyFormats.read(content));
  }

  /** Returns X then Y, 32 big-endian bytes each. */
  public byte[] bytes() {
    return point.bytes();
  }

  /** Returns whether this key signed {@code message}: ECDSA with SHA-256, r then s in 64 bytes. */
  public boolean verifies(byte[] message, byte[] signature) {
    return point.verifies(message, signature);
  }

  /** Returns whether {@code certificate} is this CA's word that {@code key} is that unit's. */
  public boolean certifies(Info unit, VerifyingKey key, byte[] certificate) {
    return Codec.certified(unit, key.bytes())
        .filter(message -> verifies(message, certificate))
        .isPresent();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VerifyingKey key && Arrays.equals(bytes(), key.bytes());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes());
  }

  /** Returns the 128 hex digits that {@link #of} reads. */
  @Override
  public String toString() {
    return HexFormat.of().formatHex(bytes());
  }
}
