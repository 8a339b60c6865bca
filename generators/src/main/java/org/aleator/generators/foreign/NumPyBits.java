package org.aleator.generators.foreign;

import java.math.BigInteger;
import org.aleator.generators.Advanceable;
import org.aleator.generators.Generator;
import org.aleator.generators.Generators;
import org.aleator.generators.Mt19937;
import org.aleator.generators.Pcg64;
import org.aleator.generators.Pcg64Dxsm;
import org.aleator.generators.Philox4x64;
import org.aleator.generators.Sfc64;

/** One of NumPy's bit generators: an engine, and the half of an output that it has yet to use. */
final class NumPyBits {
  private static final long NO_HALF = -1;
  private static final BigInteger TWO_TO_128 = BigInteger.ONE.shiftLeft(128);
  private static final BigInteger TWO_TO_256 = BigInteger.ONE.shiftLeft(256);
  private static final BigInteger PCG_JUMP = new BigInteger("9e3779b97f4a7c15f39cc0605cedc835", 16);
  private static final int TWISTER_WORDS = 624;

  /** How far NumPy's jump moves the Twister's position: its polynomial's degree, modulo 624. */
  private static final int TWISTER_JUMP_TURN = 589;

  private final Generator engine;
  private long savedHalf = NO_HALF;

  NumPyBits(Generator engine) {
    this.engine = engine;
    Arguments.check(
        isPcg()
            || engine instanceof Mt19937
            || engine instanceof Philox4x64
            || engine instanceof Sfc64,
        "the bit generator",
        "be one of NumPy's: Pcg64, Pcg64Dxsm, Mt19937, Philox4x64 or Sfc64",
        engine);
  }

  /** Returns 32 bits without a sign. A 64-bit output gives two such values, the low half first. */
  long next32() {
    if (engine instanceof Mt19937) {
      return Integer.toUnsignedLong(engine.nextInt());
    }
    long half = savedHalf;
    if (half != NO_HALF) {
      savedHalf = NO_HALF;
      return half;
    }
    long word = engine.nextLong();
    savedHalf = word >>> 32;
    return word & 0xffffffffL;
  }

  long next64() {
    return engine.nextLong();
  }

  double nextDouble() {
    return engine.nextDouble();
  }

  long nextRaw() {
    return engine instanceof Mt19937 ? next32() : next64();
  }

  void advance(BigInteger delta) {
    if (engine instanceof Philox4x64 philox) {
      philox.advanceCounter(delta.mod(TWO_TO_256));
    } else if (isPcg()) {
      ((Advanceable) engine).advance(delta.mod(TWO_TO_128));
    } else {
      throw absent("advance", "Pcg64, Pcg64Dxsm or Philox4x64");
    }
    savedHalf = NO_HALF;
  }

  NumPyBits jumped(int jumps) {
    if (engine instanceof Sfc64) {
      throw absent("jumped", "another bit generator, or SeedSequence.spawn");
    }
    if (engine instanceof Mt19937) {
      Arguments.count("jumps of Mt19937", jumps);
      long[] state = engine.state();
      for (int i = 0; i < jumps; i++) {
        jumpTwister(state);
      }
      return new NumPyBits(Generators.fromState("Mt19937", state));
    }
    BigInteger jump = isPcg() ? PCG_JUMP : TWO_TO_128;
    NumPyBits copy = new NumPyBits(engine.copy());
    copy.advance(jump.multiply(BigInteger.valueOf(jumps)));
    return copy;
  }

  /**
   * NumPy reads the block as a ring that starts at the position, moves that ring on by 2^128 steps,
   * and then goes on to use it as a plain block. So this is not the stream 2^128 outputs later.
   */
  private static void jumpTwister(long[] state) {
    int position = (int) state[TWISTER_WORDS];
    long[] ring = new long[TWISTER_WORDS];
    for (int i = 0; i < TWISTER_WORDS; i++) {
      ring[i] = state[(position + i) % TWISTER_WORDS];
    }
    Advanceable twister = (Advanceable) Generators.fromState("Mt19937", ring);
    twister.advance(TWO_TO_128);
    long[] moved = twister.state();
    position = (position + TWISTER_JUMP_TURN) % TWISTER_WORDS;
    for (int i = 0; i < TWISTER_WORDS; i++) {
      state[(position + i) % TWISTER_WORDS] = moved[i];
    }
    state[TWISTER_WORDS] = position;
  }

  private boolean isPcg() {
    return engine instanceof Pcg64 || engine instanceof Pcg64Dxsm;
  }

  private UnsupportedOperationException absent(String method, String cure) {
    return new UnsupportedOperationException(
        "NumPy has no " + method + " for " + engine + "; use " + cure);
  }
}
