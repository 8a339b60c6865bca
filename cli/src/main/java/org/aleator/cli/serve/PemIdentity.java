package org.aleator.cli.serve;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.SecretText;
import org.aleator.cli.terminal.Terminal;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.util.io.pem.PemObject;
import org.bouncycastle.util.io.pem.PemReader;

/** Makes the server's TLS identity from a certificate chain and its key, both in PEM. */
final class PemIdentity {
  private PemIdentity() {}

  static SSLContext load(Terminal terminal, Path chainFile, Path keyFile)
      throws IOException, GeneralSecurityException {
    List<PemObject> blocks = blocks(terminal, chainFile);
    List<Certificate> chain = chain(chainFile, blocks);
    // A pipe cannot be read twice.
    List<PemObject> keyBlocks = keyFile.equals(chainFile) ? blocks : blocks(terminal, keyFile);
    PrivateKey key = key(keyFile, keyBlocks, chain.get(0).getPublicKey());
    char[] noPassword = {};
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    try {
      store.setKeyEntry("server", key, noPassword, chain.toArray(Certificate[]::new));
    } catch (KeyStoreException e) {
      throw Failure.badInput(chainFile + " cannot be used (" + e.getMessage()
          + "); give each certificate once, followed by its issuer's");
    }
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, noPassword);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }

  private static List<PemObject> blocks(Terminal terminal, Path file) throws IOException {
    String text;
    try (InputStream in = terminal.open(file)) {
      text = SecretText.decode(in, file.toString());
    }
    List<PemObject> blocks = new ArrayList<>();
    String trimmed = text.lines().map(String::strip).collect(Collectors.joining("\n"));
    try (PemReader reader = new PemReader(new StringReader(trimmed))) {
      for (PemObject b = reader.readPemObject(); b != null; b = reader.readPemObject()) {
        blocks.add(b);
      }
    } catch (IOException | IllegalStateException e) {
      throw Failure.badInput(file + " is damaged PEM; copy it again");
    }
    return blocks;
  }

  private static List<Certificate> chain(Path file, List<PemObject> blocks) {
    List<Certificate> chain = new ArrayList<>();
    try {
      CertificateFactory factory = CertificateFactory.getInstance("X.509");
      for (PemObject block : blocks) {
        if (block.getType().equals("CERTIFICATE")) {
          chain.add(factory.generateCertificate(new ByteArrayInputStream(block.getContent())));
        }
      }
    } catch (CertificateException e) {
      throw Failure.badInput(file + " holds a damaged certificate; copy it again");
    }
    if (chain.isEmpty()) {
      throw Failure.badInput(file + " holds no certificate; give a PEM file, the server's first");
    }
    return chain;
  }

  private static PrivateKey key(Path file, List<PemObject> blocks, PublicKey certified) {
    PemObject block = blocks.stream()
        .filter(b -> b.getType().endsWith("PRIVATE KEY"))
        .findFirst()
        .orElseThrow(() -> Failure.badInput(file + " holds no private key; give one in PEM"));
    if (block.getType().startsWith("ENCRYPTED") || !block.getHeaders().isEmpty()) {
      throw Failure.badInput(file + " is encrypted; decrypt it with 'openssl pkey'");
    }
    try {
      byte[] pkcs8 = block.getContent();
      if (!block.getType().equals("PRIVATE KEY")) {
        // OpenSSL's older RSA and EC forms are the inside of a PKCS #8 structure.
        var algorithm = SubjectPublicKeyInfo.getInstance(certified.getEncoded()).getAlgorithm();
        pkcs8 = new PrivateKeyInfo(algorithm, ASN1Primitive.fromByteArray(pkcs8)).getEncoded();
      }
      PrivateKey key = KeyFactory.getInstance(certified.getAlgorithm())
          .generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
      if (pairs(key, certified)) {
        return key;
      }
    } catch (GeneralSecurityException | IOException | RuntimeException e) {
      // A key that cannot be read as the certificate's kind is not its key either.
    }
    throw Failure.badInput(file + " is not the key of the first certificate; check the pair");
  }

  private static boolean pairs(PrivateKey key, PublicKey certified)
      throws GeneralSecurityException {
    Signature signature = Signature.getInstance(
        switch (key.getAlgorithm()) {
          case "RSA" -> "SHA256withRSA";
          case "EC" -> "SHA256withECDSA";
          default -> key.getAlgorithm();
        });
    signature.initSign(key);
    signature.update((byte) 1);
    byte[] signed = signature.sign();
    signature.initVerify(certified);
    signature.update((byte) 1);
    return signature.verify(signed);
  }
}
