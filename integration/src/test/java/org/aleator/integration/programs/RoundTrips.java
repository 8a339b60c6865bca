package org.aleator.integration.programs;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.security.Security;
import java.util.HexFormat;
import java.util.random.RandomGenerator;

/** Knows nothing but the JDK. Takes the files of a stored SecureRandom and a stored generator. */
public final class RoundTrips {
  private RoundTrips() {}

  @SuppressWarnings("ReferenceEquality")
  public static void main(String[] stored) throws Exception {
    SecureRandom original = new SecureRandom();
    SecureRandom copy = (SecureRandom) read(write(original));
    System.out.println(
        "copy of " + copy.getAlgorithm() + " differs " + (copy.nextLong() != original.nextLong()));
    System.out.println("same provider " + (copy.getProvider() == Security.getProvider("Aleator")));
    byte[] camera = Files.readAllBytes(Path.of(stored[0]));
    System.out.println("stored " + ((SecureRandom) read(camera)).getAlgorithm());
    String stream = new String(write(original), StandardCharsets.ISO_8859_1);
    System.out.println(
        "released form " + stream.contains("org.aleator.provider.SerialForms$Instance"));
    if (stored.length > 1) {
      RandomGenerator pcg = RandomGenerator.of("Pcg64");
      RandomGenerator twin = (RandomGenerator) read(write(pcg));
      System.out.println("twins " + (pcg.nextLong() == twin.nextLong()));
      byte[] sample =
          HexFormat.of().parseHex(Files.readString(Path.of(stored[1])).strip());
      System.out.println("stored " + ((RandomGenerator) read(sample)).nextDouble());
    }
  }

  public static byte[] write(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  public static Object read(byte[] stream) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(stream))) {
      return in.readObject();
    }
  }
}
