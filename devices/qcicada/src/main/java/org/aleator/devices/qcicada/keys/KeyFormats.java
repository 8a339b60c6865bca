package org.aleator.devices.qcicada.keys;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.sec.SECObjectIdentifiers;
import org.bouncycastle.asn1.x509.Certificate;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x9.ECNamedCurveTable;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;

/**
 * Tells hex, PEM, base64, DER and raw keys apart. A refusal is an IllegalArgumentException that
 * never quotes the input, which may be a private key.
 */
public final class KeyFormats {
  /** The largest input. A certificate with a printed summary is a few kilobytes. */
  public static final int LIMIT = 65_536;

  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}\\p{Cf}\\x1a]|\\\\[nr]");
  private static final Pattern HEX_DECORATION = Pattern.compile("0[xX]|[:,\"'-]");
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}+");
  private static final Pattern BASE64_DER = Pattern.compile("M[A-Za-z0-9+/]{40,}={0,2}");
  private static final Pattern PEM = Pattern.compile("-BEGIN([A-Z0-9]{1,40})-{5}([^-]*)(-{5}END)?");

  private KeyFormats() {}

  /** Returns whether a setting's value is a key itself, sound or not, and so is no file name. */
  public static boolean isInline(String value) {
    String text = BLANKS.matcher(value).replaceAll("");
    return text.contains("-BEGIN")
        || BASE64_DER.matcher(text).matches()
        || hexDigits(text).filter(digits -> digits.length() >= 32).isPresent();
  }

  /** Reads a public key in any of the forms. */
  public static P256 read(byte[] content) {
    if (content.length > LIMIT) {
      throw new IllegalArgumentException("it is over " + LIMIT + " bytes, too large for a key");
    }
    String text = BLANKS.matcher(decode(content)).replaceAll("");
    Optional<String> digits = hexDigits(text);
    if (text.isEmpty()) {
      throw new IllegalArgumentException("it is empty");
    } else if (text.contains("-BEGIN")) {
      return fromPem(text);
    } else if (digits.isPresent()) {
      return fromHex(digits.get());
    }
    return BASE64_DER.matcher(text).matches() ? fromDer(base64(text)) : fromBinary(content);
  }

  /** Windows PowerShell's redirection writes UTF-16. */
  private static String decode(byte[] content) {
    int start = content.length < 2 ? -1 : (content[0] & 0xff) << 8 | (content[1] & 0xff);
    if (start == 0xfffe || start == 0xfeff) {
      return new String(content, UTF_16);
    } else if (start > 0 && (content[0] == 0 || content[1] == 0)) {
      return new String(content, content[0] == 0 ? UTF_16BE : UTF_16LE);
    }
    return new String(content, UTF_8);
  }

  private static Optional<String> hexDigits(String text) {
    return Optional.of(HEX_DECORATION.matcher(text).replaceAll("")).filter(HEX.asMatchPredicate());
  }

  private static P256 fromHex(String digits) {
    int count = digits.length();
    if (count == 64) {
      throw new IllegalArgumentException(
          "it has 64 hex digits, like a private key or a fingerprint, and a public key has 128");
    } else if (count % 2 == 0) {
      byte[] bytes = HexFormat.of().parseHex(digits);
      if (isPoint(bytes) || sequence(bytes).isPresent()) {
        return fromBinary(bytes);
      }
    }
    throw new IllegalArgumentException(
        "it has " + count + " hex digits, and a P-256 key has 128, or 130 with a leading 04");
  }

  private static P256 fromPem(String text) {
    if (text.contains("PRIVATEKEY-")) {
      throw privateKey();
    }
    List<MatchResult> blocks = PEM.matcher(text)
        .results()
        .filter(block -> !block.group(1).equals("ECPARAMETERS"))
        .toList();
    if (blocks.size() != 1) {
      throw new IllegalArgumentException(
          "it has " + blocks.size() + " PEM keys or certificates, and must have one");
    }
    MatchResult block = blocks.get(0);
    if (!List.of("PUBLICKEY", "ECPUBLICKEY", "CERTIFICATE").contains(block.group(1))) {
      throw new IllegalArgumentException(
          "its PEM label is " + block.group(1) + ", not PUBLIC KEY or CERTIFICATE");
    } else if (block.group(3) == null) {
      throw new IllegalArgumentException("its PEM text is cut off before the END line");
    }
    return fromBinary(base64(block.group(2)));
  }

  private static byte[] base64(String text) {
    try {
      return Base64.getDecoder().decode(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("its base64 text is damaged", e);
    }
  }

  private static boolean isPoint(byte[] bytes) {
    return bytes.length == P256.BYTES
        || (bytes.length == 1 + P256.BYTES && bytes[0] == 4)
        || (bytes.length == 1 + P256.BYTES / 2 && (bytes[0] == 2 || bytes[0] == 3));
  }

  private static P256 fromBinary(byte[] bytes) {
    return isPoint(bytes) ? new P256(bytes) : fromDer(bytes);
  }

  private static P256 fromDer(byte[] der) {
    ASN1Sequence sequence = sequence(der).orElseThrow(KeyFormats::unknown);
    // PKCS #1, PKCS #8 and SEC 1 start with a version; an encrypted key ends with its ciphertext.
    if ((sequence.getObjectAt(0) instanceof ASN1Integer version
            && version.getValue().bitLength() < 2)
        || sequence.getObjectAt(1) instanceof ASN1OctetString) {
      throw privateKey();
    }
    SubjectPublicKeyInfo info;
    try {
      info = sequence.size() == 3
          ? Certificate.getInstance(sequence).getSubjectPublicKeyInfo()
          : SubjectPublicKeyInfo.getInstance(sequence);
    } catch (RuntimeException e) {
      // Bouncy Castle reports a wrong structure with several unchecked types.
      throw unknown();
    }
    ASN1ObjectIdentifier algorithm = info.getAlgorithm().getAlgorithm();
    if (!algorithm.equals(X9ObjectIdentifiers.id_ecPublicKey)) {
      throw new IllegalArgumentException("it is " + describe(algorithm) + ", not a P-256 key");
    }
    ASN1Encodable curve = info.getAlgorithm().getParameters();
    if (!(curve instanceof ASN1ObjectIdentifier named)) {
      throw new IllegalArgumentException(
          "it does not name its curve, so convert it with 'openssl ec -pubin -param_enc named_curve'");
    } else if (!named.equals(SECObjectIdentifiers.secp256r1)) {
      String name = Optional.ofNullable(ECNamedCurveTable.getName(named)).orElse(named.getId());
      throw new IllegalArgumentException("it is on curve " + name + ", not P-256");
    }
    return new P256(info.getPublicKeyData().getBytes());
  }

  private static Optional<ASN1Sequence> sequence(byte[] der) {
    try {
      return ASN1Primitive.fromByteArray(der) instanceof ASN1Sequence sequence
              && sequence.size() >= 2
          ? Optional.of(sequence)
          : Optional.empty();
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }

  private static String describe(ASN1ObjectIdentifier algorithm) {
    return switch (algorithm.getId()) {
      case "1.2.840.113549.1.1.1" -> "an RSA key";
      case "1.3.101.112" -> "an Ed25519 key";
      default -> "a key of algorithm " + algorithm.getId();
    };
  }

  private static IllegalArgumentException privateKey() {
    return new IllegalArgumentException(
        "it is a private key, so extract the public key with 'openssl pkey -pubout'");
  }

  private static IllegalArgumentException unknown() {
    return new IllegalArgumentException("it is not a public key in hex, PEM, DER or raw form");
  }
}
