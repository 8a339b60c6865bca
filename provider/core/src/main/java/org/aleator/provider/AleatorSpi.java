package org.aleator.provider;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.security.DrbgParameters;
import java.security.DrbgParameters.Capability;
import java.security.SecureRandomParameters;
import java.security.SecureRandomSpi;
import java.util.Arrays;
import org.aleator.provider.drbg.Drbg;
import org.aleator.provider.entropy.OperatingSystem;
import org.aleator.provider.jvm.StackRoom;
import org.aleator.provider.pool.Pool;
import org.aleator.provider.pool.Reserves;
import org.jspecify.annotations.Nullable;

/** One {@code SecureRandom}: a handle on its algorithm's pool, with no secret state of its own. */
final class AleatorSpi extends SecureRandomSpi {
  private static final long serialVersionUID = 1;
  private static final byte[] NO_INPUT = new byte[0];

  private final transient Algorithm algorithm;
  private final transient boolean predictionResistant;
  private final transient byte @Nullable [] personalization;

  /** A short cut past the pool. Threads may race to set it, as all set the same value. */
  private transient Reserves reserves = Reserves.NONE;

  AleatorSpi(Algorithm algorithm, boolean predictionResistant, byte @Nullable [] personalization) {
    this.algorithm = algorithm;
    this.predictionResistant = predictionResistant;
    this.personalization = personalization;
  }

  /**
   * Returns an instance that is ready for use.
   *
   * @throws IllegalArgumentException if the parameters cannot be met
   */
  static AleatorSpi open(Algorithm algorithm, @Nullable Object parameters) {
    if (parameters == null) {
      open(algorithm);
      return new AleatorSpi(algorithm, false, null);
    }
    DrbgParameters.Instantiation wanted = expect(DrbgParameters.Instantiation.class, parameters);
    checkStrength(wanted.getStrength());
    open(algorithm);
    byte[] personalization = wanted.getPersonalizationString();
    AleatorSpi spi = new AleatorSpi(
        algorithm, wanted.getCapability().supportsPredictionResistance(), personalization);
    if (personalization != null) {
      spi.engineSetSeed(personalization);
    }
    return spi;
  }

  private static void open(Algorithm algorithm) {
    try {
      algorithm.open();
    } catch (InternalError e) {
      throw StackRoom.unwrap(e);
    }
  }

  @Override
  protected void engineNextBytes(byte[] bytes) {
    if (!reserves.take(bytes)) {
      try {
        nextBytesFromPool(bytes);
      } catch (InternalError e) {
        throw StackRoom.unwrap(e);
      }
    }
  }

  private void nextBytesFromPool(byte[] bytes) {
    Pool pool = algorithm.pool();
    if (pool == null || predictionResistant) {
      nextBytes(bytes, predictionResistant, NO_INPUT);
    } else {
      if (reserves == Reserves.NONE) {
        reserves = pool.reserves();
      }
      pool.nextBytes(bytes);
    }
  }

  @Override
  protected void engineNextBytes(byte[] bytes, SecureRandomParameters parameters) {
    DrbgParameters.NextBytes wanted = expect(DrbgParameters.NextBytes.class, parameters);
    checkStrength(wanted.getStrength());
    checkPredictionResistance(wanted.getPredictionResistance());
    try {
      nextBytes(bytes, wanted.getPredictionResistance(), orNone(wanted.getAdditionalInput()));
    } catch (InternalError e) {
      throw StackRoom.unwrap(e);
    }
  }

  private void nextBytes(byte[] bytes, boolean reseedFirst, byte[] additionalInput) {
    Pool pool = algorithm.pool();
    if (pool == null) {
      byte[] entropy = OperatingSystem.entropy(bytes.length);
      System.arraycopy(entropy, 0, bytes, 0, bytes.length);
      Arrays.fill(entropy, (byte) 0);
    } else if (reseedFirst) {
      // The reseed uses up the additional input (SP 800-90A, section 9.3.1).
      pool.reseed(additionalInput);
      pool.nextBytes(bytes);
    } else {
      pool.nextBytes(bytes, additionalInput);
    }
  }

  @Override
  protected byte[] engineGenerateSeed(int length) {
    try {
      Pool pool = algorithm.pool();
      return pool == null ? OperatingSystem.entropy(length) : pool.generateSeed(length);
    } catch (InternalError e) {
      throw StackRoom.unwrap(e);
    }
  }

  @Override
  protected void engineSetSeed(byte[] seed) {
    try {
      Pool pool = algorithm.pool();
      if (pool != null) {
        pool.add(seed);
      }
    } catch (InternalError e) {
      throw StackRoom.unwrap(e);
    }
  }

  @Override
  protected void engineReseed(@Nullable SecureRandomParameters parameters) {
    byte[] additionalInput = NO_INPUT;
    if (parameters != null) {
      DrbgParameters.Reseed wanted = expect(DrbgParameters.Reseed.class, parameters);
      checkPredictionResistance(wanted.getPredictionResistance());
      additionalInput = orNone(wanted.getAdditionalInput());
    }
    try {
      Pool pool = algorithm.pool();
      if (pool != null) {
        pool.reseed(additionalInput);
      }
    } catch (InternalError e) {
      throw StackRoom.unwrap(e);
    }
  }

  @Override
  protected SecureRandomParameters engineGetParameters() {
    return DrbgParameters.instantiation(
        Drbg.STRENGTH,
        predictionResistant ? Capability.PR_AND_RESEED : Capability.RESEED_ONLY,
        personalization);
  }

  private static <T> T expect(Class<T> type, Object parameters) {
    if (!type.isInstance(parameters)) {
      throw new IllegalArgumentException("the parameters must be a DrbgParameters."
          + type.getSimpleName() + ", but were a " + parameters.getClass().getName());
    }
    return type.cast(parameters);
  }

  private static void checkStrength(int strength) {
    if (strength > Drbg.STRENGTH) {
      throw new IllegalArgumentException(
          "strength must be at most " + Drbg.STRENGTH + ", but was " + strength);
    }
  }

  private void checkPredictionResistance(boolean wanted) {
    if (wanted && !predictionResistant) {
      throw new IllegalArgumentException("this instance has no prediction resistance; get one "
          + "with DrbgParameters.instantiation(256, PR_AND_RESEED, null)");
    }
  }

  private static byte[] orNone(byte @Nullable [] input) {
    return input == null ? NO_INPUT : input;
  }

  private Object writeReplace() {
    return new SerialForms.Instance(SerialForms.VERSION, algorithm.name(), predictionResistant);
  }

  private void readObject(ObjectInputStream unused) throws InvalidObjectException {
    throw SerialForms.bypassed();
  }

  @Override
  public String toString() {
    return algorithm.toString();
  }
}
