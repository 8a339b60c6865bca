package org.aleator.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.security.Security;
import java.util.List;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.Test;

class SettingsTest {
  @Test
  void codeWinsOverPropertyOverEnvironmentOverSecurityPropertyUnlessItIsBlank() {
    ProcessBuilder java = new ProcessBuilder(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        Outcome.classPath(),
        "-Daleator.a=property",
        "-Daleator.b=property",
        "-Daleator.c.caKey=",
        Probe.class.getName());
    for (String name : List.of("ALEATOR_A", "ALEATOR_B", "ALEATOR_C_CAKEY")) {
      java.environment().put(name, "environment");
    }
    java.environment().put("ALEATOR_D", " ");
    assertThat(Outcome.of(java).out()).isEqualTo("code property environment security false");
  }

  static final class Probe {
    public static void main(String[] arguments) {
      Settings settings = Settings.system().with("aleator.a", "code").with("aleator.b", "");
      for (String name : List.of("aleator.a", "aleator.b", "aleator.c.caKey", "aleator.d")) {
        Security.setProperty(name, "security");
        System.out.print(settings.text(name).orElseThrow() + " ");
      }
      System.out.print(Settings.defaults().text("aleator.b").isPresent());
    }

    private Probe() {}
  }
}
