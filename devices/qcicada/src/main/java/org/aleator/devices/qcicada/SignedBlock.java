package org.aleator.devices.qcicada;

/**
 * Data and the unit's signature over it, as they arrived: nothing has been checked.
 *
 * <pre>{@code
 * SignedBlock block = unit.signedRead(32);
 * boolean intact = key.verifies(block.data(), block.signature());
 * }</pre>
 */
public final class SignedBlock {
  private final byte[] data;
  private final byte[] signature;

  SignedBlock(byte[] data, byte[] signature) {
    this.data = data;
    this.signature = signature;
  }

  /** Returns a copy of the data. */
  public byte[] data() {
    return data.clone();
  }

  /** Returns a copy of the signature: r then s, 32 big-endian bytes each. */
  public byte[] signature() {
    return signature.clone();
  }
}
