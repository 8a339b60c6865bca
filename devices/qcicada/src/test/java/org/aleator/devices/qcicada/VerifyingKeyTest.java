package org.aleator.devices.qcicada;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.spec.ECGenParameterSpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.aleator.devices.Settings;
import org.aleator.testing.Fuzz;
import org.aleator.testing.qcicada.Signer;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyingKeyTest {
  private static final Signer SIGNER = new Signer("key files");
  private static final String HEX = SIGNER.hex();
  private static final byte[] DER = SIGNER.pair().getPublic().getEncoded();
  private static final String PEM = pem("PUBLIC KEY", DER);
  private static final String CERTIFICATE = """
      -----BEGIN CERTIFICATE-----
      MIIBGDCBvwIUVpiRYAPLugV9qpNfzaTaSFgl2g4wCgYIKoZIzj0EAwIwDzENMAsG
      A1UEAwwEdGVzdDAeFw0yNjEyMjAwMjAxNDBaFw0yNjEyMjEwMjAxNDBaMA8xDTAL
      BgNVBAMMBHRlc3QwWTATBgcqhkjOPQIBBggqhkjOPQMBBwNCAATXB5yDzw67vxet
      QdlRD1cov8WEBBG4tJ9StwO2ruXyaXwGBFnpnqZvKnl5rjJBRKspjQ8fIKm9XGne
      LXaZivDYMAoGCCqGSM49BAMCA0gAMEUCIHsM92zAotakz5ki/fs7DCMikYEarwmd
      U1Y1yTayNkNJAiEA7fhvL7LVXQru/kYgefBZHJJhB8n67mvFbDthosDgjuM=
      -----END CERTIFICATE-----
      """;
  private static final String CERTIFIED =
      "d7079c83cf0ebbbf17ad41d9510f5728bfc5840411b8b49f52b703b6aee5f269"
          + "7c060459e99ea66f2a7979ae324144ab298d0f1f20a9bd5c69de2d76998af0d8";

  private static String pem(String label, byte[] der) {
    String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
    return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
  }

  private static void assertRefused(byte[] content, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> VerifyingKey.decode(content))
        .withMessageContaining(reason);
  }

  private static void assertRefused(String content, String reason) {
    assertRefused(content.getBytes(UTF_8), reason);
  }

  @Test
  void readsTextAsPeopleHaveItInlineAndInFiles(@TempDir Path folder) throws IOException {
    String compressed = ((SIGNER.key()[63] & 1) == 0 ? "02" : "03") + HEX.substring(0, 64);
    for (String text : List.of(
        HEX,
        HEX.toUpperCase(Locale.ROOT),
        "04" + HEX,
        "0x04" + HEX + "\r\n",
        compressed,
        "    04:"
            + HexFormat.ofDelimiter(":").formatHex(SIGNER.key()).replaceAll("(.{45})", "$1\n"),
        HexFormat.ofDelimiter(" ").formatHex(SIGNER.key()),
        HexFormat.ofDelimiter(", ").withPrefix("0x").formatHex(SIGNER.key()),
        HexFormat.of().formatHex(DER),
        Base64.getEncoder().encodeToString(DER),
        PEM,
        PEM.replace("\n", "\r\n"),
        PEM.replace("\n", "\r"),
        PEM.replace("\n", "\\n"),
        PEM.replace("\n", " "),
        "\ufeffThe CA key:\n" + pem("EC PARAMETERS", new byte[10]) + PEM)) {
      assertThat(VerifyingKey.of(text)).as(text).hasToString(HEX);
      Path file = Files.writeString(folder.resolve("key"), text);
      assertThat(VerifyingKey.of(file.toString())).as(text).hasToString(HEX);
    }
  }

  @Test
  void readsBinaryAndWideFiles() {
    for (byte[] content : List.of(
        DER,
        SIGNER.key(),
        HexFormat.of().parseHex("04" + HEX),
        ("\ufeff" + PEM).getBytes(UTF_16LE),
        HEX.getBytes(UTF_16LE))) {
      assertThat(VerifyingKey.decode(content)).hasToString(HEX);
    }
  }

  @Test
  void takesTheKeyOfAnX509Certificate() {
    assertThat(VerifyingKey.of(CERTIFICATE)).hasToString(CERTIFIED);
  }

  @Test
  void privateKeyIsRefusedByNameAndNeverQuoted() throws IOException {
    byte[] pkcs8 = SIGNER.pair().getPrivate().getEncoded();
    byte[] sec1 =
        PrivateKeyInfo.getInstance(pkcs8).parsePrivateKey().toASN1Primitive().getEncoded();
    assertRefused(pkcs8, "it is a private key");
    assertRefused(sec1, "it is a private key");
    assertRefused(PEM + pem("EC PRIVATE KEY", sec1), "it is a private key");
    for (String secret : List.of(
        pem("PRIVATE KEY", pkcs8), Base64.getEncoder().encodeToString(pkcs8), "5e".repeat(32))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Trust.of(Settings.defaults().with("aleator.qcicada.caKey", secret)))
          .withMessageContainingAll("aleator.qcicada.caKey must be", "a private key")
          .withMessageNotContaining(secret.substring(30, 50));
    }
  }

  @Test
  void privateKeyInAnUnknownFormIsNotQuotedAsAFileName() {
    byte[] secret = Arrays.copyOf(SIGNER.key(), 32);
    String base64 = Base64.getEncoder().encodeToString(secret);
    for (String text : List.of(
        base64,
        "{\"kty\":\"EC\",\"d\":\"" + base64 + "\"}",
        "priv:\n" + HexFormat.ofDelimiter(":").formatHex(secret),
        "O" + HexFormat.of().formatHex(secret))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> VerifyingKey.of(text))
          .withMessage("it is neither a key in hex, base64 or PEM nor a file that can be read")
          .withNoCause();
    }
  }

  @Test
  void otherCurvesAndAlgorithmsAreRefusedByName() throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(new ECGenParameterSpec("secp384r1"));
    assertRefused(generator.generateKeyPair().getPublic().getEncoded(), "on curve secp384r1");
    generator = KeyPairGenerator.getInstance("Ed25519");
    assertRefused(generator.generateKeyPair().getPublic().getEncoded(), "an Ed25519 key");
    generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(512);
    assertRefused(generator.generateKeyPair().getPublic().getEncoded(), "an RSA key");
  }

  @Test
  void damageIsNamed(@TempDir Path folder) {
    assertRefused(" \n", "it is empty");
    assertRefused(HEX.substring(1), "it has 127 hex digits");
    assertRefused(HEX.substring(64) + HEX.substring(0, 64), "not a point on curve P-256");
    assertRefused(new byte[64], "not a point on curve P-256");
    assertRefused(PEM + PEM, "it has 2 PEM keys");
    assertRefused(PEM.substring(0, 80), "cut off");
    assertRefused(PEM.replace("MFkw", "MF*w"), "base64 text is damaged");
    assertRefused(pem("X509 CRL", DER), "its PEM label is X509CRL");
    assertRefused(new byte[65_537], "too large");
    assertRefused(HexFormat.of().parseHex("3080".repeat(32_000)), "not a public key");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> VerifyingKey.of("ca.pem"))
        .withMessage("'ca.pem' is neither a key in hex nor a file that exists");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> VerifyingKey.of(folder.toString()))
        .withMessageStartingWith("cannot read");
  }

  private static Fuzz refusedInOurWords() {
    return new Fuzz(
        error -> error.getClass() == IllegalArgumentException.class
            && error.getMessage().matches("(?s)(it|its|the key|'|cannot read).*"),
        3_000);
  }

  @Test
  void damagedKeyFileGivesTheSameKeyOrIsRefused() {
    refusedInOurWords()
        .bytes(
            List.of(
                DER,
                PEM.getBytes(UTF_8),
                PEM.getBytes(UTF_16LE),
                HEX.getBytes(UTF_8),
                SIGNER.key()),
            content -> assertThat(VerifyingKey.decode(content)).hasToString(HEX));
  }

  @Test
  void damagedCertificateGivesTheSameKeyOrIsRefused() {
    byte[] der = Base64.getMimeDecoder().decode(CERTIFICATE.replaceAll("-.*-", ""));
    refusedInOurWords()
        .bytes(
            List.of(der, CERTIFICATE.getBytes(UTF_8)),
            content -> assertThat(VerifyingKey.decode(content)).hasToString(CERTIFIED));
  }

  @Test
  void damagedSettingGivesTheSameKeyOrIsRefused() {
    refusedInOurWords()
        .text(
            List.of(HEX, PEM, Base64.getEncoder().encodeToString(DER)),
            text -> assertThat(VerifyingKey.of(text)).hasToString(HEX));
  }
}
