package org.aleator.provider.adverse;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.Signature;
import java.util.HexFormat;
import java.util.UUID;
import org.aleator.provider.adverse.crac.Core;

/**
 * Forks as a stand-in for a snapshot that is restored twice. Each copy prints a UUID, and the r of
 * an ECDSA signature on a message of its own.
 */
final class Clones {
  private Clones() {}

  /** Takes what follows the fork: a pause, nothing after a CRaC checkpoint, or a CRaC restore. */
  public static void main(String[] arguments) throws Exception {
    Programs.makeDefault();
    KeyPair pair = KeyPairGenerator.getInstance("EC").generateKeyPair();
    Signature signer = Signature.getInstance("SHA256withECDSAinP1363Format");
    signer.initSign(pair.getPrivate());
    String unused = secrets(signer, 0);
    Programs.libc("usleep", 1);
    Programs.drawHeavily(new SecureRandom());
    if (!arguments[0].equals("pause")) {
      Core.checkpoint();
    }

    int child = Programs.libc("fork");
    Programs.libc("alarm", 120);
    if (arguments[0].equals("pause")) {
      Programs.libc("usleep", 100_000);
    } else if (arguments[0].equals("restore")) {
      long reseeds = Programs.status().reseeds();
      Core.restore();
      if (Programs.status().reseeds() == reseeds) {
        System.out.println("not reseeded");
      }
    }
    String secrets = secrets(signer, child);
    if (child != 0) {
      Programs.libc("waitpid", child, null, 0);
    }
    System.out.println(secrets);
    Programs.libc("_exit", 0);
  }

  private static String secrets(Signature signer, int message) throws GeneralSecurityException {
    UUID uuid = UUID.randomUUID();
    signer.update(ByteBuffer.allocate(Integer.BYTES).putInt(message).array());
    return uuid.toString().concat("\n").concat(HexFormat.of().formatHex(signer.sign(), 0, 16));
  }
}
