package org.aleator.benchmarks.provider;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import org.aleator.provider.AleatorProvider;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The generator that the running benchmark method is named after. All threads share it. */
@State(Scope.Benchmark)
public class Contender {
  SecureRandom random;

  /** Makes only that one, so that no other has shaped the JDK's code for it. */
  @Setup
  public void choose(BenchmarkParams run) throws NoSuchAlgorithmException {
    String method = run.getBenchmark().substring(run.getBenchmark().lastIndexOf('.') + 1);
    random = switch (method) {
      case "aleator", "aleatorOnOneThread" ->
        SecureRandom.getInstance("AleatorDRBG", new AleatorProvider());
      case "nativePrng" -> SecureRandom.getInstance("NativePRNG");
      case "sunDrbg" -> SecureRandom.getInstance("DRBG");
      case "sha1Prng" -> SecureRandom.getInstance("SHA1PRNG");
      case "bouncyCastle" -> SecureRandom.getInstance("DEFAULT", new BouncyCastleProvider());
      case "corretto" ->
        SecureRandom.getInstance("LibCryptoRng", AmazonCorrettoCryptoProvider.INSTANCE);
      case "idleProvider" -> SecureRandom.getInstance("Idle", new IdleProvider());
      default -> throw new IllegalArgumentException("no generator is named " + method);
    };
  }
}
