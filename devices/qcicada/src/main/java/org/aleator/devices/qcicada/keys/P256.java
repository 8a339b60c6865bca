package org.aleator.devices.qcicada.keys;

import java.math.BigInteger;
import java.util.Arrays;
import org.aleator.devices.health.Conditioner;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;

/**
 * A point of curve P-256 that checks ECDSA signatures.
 *
 * <p>It keeps to Bouncy Castle's built-in curve and to points that are affine already. Building a
 * curve or normalising a point would ask for the default SecureRandom, which may be the generator
 * that is waiting for this check.
 */
public final class P256 {
  /** The size of a key (X, Y) and of a signature (r, s). */
  public static final int BYTES = 64;

  private static final ECDomainParameters CURVE =
      new ECDomainParameters(CustomNamedCurves.getByName("secp256r1"));

  private final ECPublicKeyParameters key;

  /** Takes X then Y, or either SEC 1 form, and refuses a point that is not on the curve. */
  public P256(byte[] point) {
    byte[] encoded =
        point.length == BYTES ? org.bouncycastle.util.Arrays.prepend(point, (byte) 4) : point;
    try {
      key = new ECPublicKeyParameters(CURVE.getCurve().decodePoint(encoded), CURVE);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException(
          "the key is not a point on curve P-256: it is mistyped, or for another curve", e);
    }
  }

  /** Returns X then Y. */
  public byte[] bytes() {
    return Arrays.copyOfRange(key.getQ().getEncoded(false), 1, 1 + BYTES);
  }

  /** Returns whether {@code signature}, r then s, signs the SHA-256 of {@code message}. */
  public boolean verifies(byte[] message, byte[] signature) {
    if (signature.length != BYTES) {
      return false;
    }
    ECDSASigner verifier = new ECDSASigner();
    verifier.init(false, key);
    return verifier.verifySignature(
        Conditioner.sha256().digest(message),
        new BigInteger(1, signature, 0, BYTES / 2),
        new BigInteger(1, signature, BYTES / 2, BYTES / 2));
  }
}
