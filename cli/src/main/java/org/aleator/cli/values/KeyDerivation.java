package org.aleator.cli.values;

import java.util.LinkedHashMap;
import java.util.Map;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Heap;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.bouncycastle.crypto.params.KeyParameter;

/** A password-based key derivation with checked costs. */
sealed interface KeyDerivation {
  byte[] derive(byte[] password, byte[] salt, int length);

  /** Returns the options that choose it, by name. */
  Map<String, Object> options();

  /** Argon2id, version 1.3 (RFC 9106), with its memory in KiB. */
  record Argon2id(int iterations, int memory, int parallelism) implements KeyDerivation {
    public Argon2id {
      Bounds.check("--iterations", iterations, 1, 1000);
      Bounds.check("--parallelism", parallelism, 1, 255);
      Bounds.check("--memory", memory, 8L * parallelism, 1 << 24);
      if (memory * 1024L > Runtime.getRuntime().maxMemory() * 0.8) {
        throw Failure.badInput(
            "--memory " + memory + " KiB exceeds the Java heap; " + Heap.cure(1.5 * 1024 * memory));
      }
    }

    @Override
    public byte[] derive(byte[] password, byte[] salt, int length) {
      Argon2BytesGenerator argon2 = new Argon2BytesGenerator();
      argon2.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
          .withVersion(Argon2Parameters.ARGON2_VERSION_13)
          .withIterations(iterations)
          .withMemoryAsKB(memory)
          .withParallelism(parallelism)
          .withSalt(salt)
          .build());
      byte[] key = new byte[length];
      argon2.generateBytes(password, key);
      return key;
    }

    @Override
    public Map<String, Object> options() {
      Map<String, Object> options = common("argon2id", iterations);
      options.put("memory", memory);
      options.put("parallelism", parallelism);
      return options;
    }
  }

  /** PBKDF2 with HMAC-SHA-256 (RFC 8018). */
  record Pbkdf2(int iterations) implements KeyDerivation {
    public Pbkdf2 {
      Bounds.check("--iterations", iterations, 1, 100_000_000);
    }

    @Override
    public byte[] derive(byte[] password, byte[] salt, int length) {
      PKCS5S2ParametersGenerator pbkdf2 = new PKCS5S2ParametersGenerator(new SHA256Digest());
      pbkdf2.init(password, salt, iterations);
      return ((KeyParameter) pbkdf2.generateDerivedParameters(length * Byte.SIZE)).getKey();
    }

    @Override
    public Map<String, Object> options() {
      return common("pbkdf2", iterations);
    }
  }

  private static Map<String, Object> common(String name, int iterations) {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("kdf", name);
    options.put("iterations", iterations);
    return options;
  }
}
