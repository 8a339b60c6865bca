package org.aleator.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceConfigurationError;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegisteredSourceTest {
  private static final String PREFIX = RegisteredSourceTest.class.getName() + "$";

  @TempDir
  Path folder;

  /** A source that says when it is made. */
  public static class Dice implements EntropySource {
    public Dice() {
      System.out.println("made");
    }

    @Override
    public String description() {
      return "dice";
    }

    @Override
    public void read(byte[] destination, Deadline deadline) {}

    @Override
    public void close() {}
  }

  /** A source whose constructor throws. */
  public static final class Lost extends Dice {
    public Lost() {
      throw new IllegalStateException("no dice");
    }
  }

  public static void main(String[] arguments) {
    try {
      for (RegisteredSource registered : RegisteredSource.all()) {
        System.out.println(registered.name() + " " + registered.className());
        System.out.println(registered.source().description());
      }
    } catch (ServiceConfigurationError e) {
      System.out.println(e.getMessage() + ": " + e.getCause());
    }
  }

  private String withDescriptor(String content) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve("org.aleator.devices.EntropySource"), content);
    String classPath = Outcome.classPath() + File.pathSeparator + folder;
    return Outcome.ofJava("-cp", classPath, getClass().getName()).out();
  }

  @Test
  void aleatorRegistersNoneOfItsOwn() {
    assertThat(RegisteredSource.all()).isEmpty();
  }

  @Test
  void sourceIsNamedBeforeItIsMadeAndItsConstructorsFailureIsKept() throws IOException {
    assertThat(withDescriptor(PREFIX + "Dice\n" + PREFIX + "Lost\n"))
        .containsSubsequence("Dice " + PREFIX + "Dice", "made", "dice", "Lost " + PREFIX, "no dice")
        .startsWith("Dice ");
  }

  @Test
  void absentClassIsNamed() throws IOException {
    assertThat(withDescriptor("com.example.Gone\n")).contains("com.example.Gone not found");
  }
}
