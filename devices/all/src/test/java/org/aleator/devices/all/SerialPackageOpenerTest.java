package org.aleator.devices.all;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.aleator.testing.Outcome;
import org.aleator.testing.serial.SimulatedGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SerialPackageOpenerTest {
  private static final String PROGRAM = """
      import org.aleator.devices.*;

      class Program {
        public static void main(String[] arguments) throws Exception {
          String name = "com.fazecast.jSerialComm";
          Module library = ModuleLayer.boot().findModule(name).orElseThrow();
          Module driver = ModuleLayer.boot().findModule("org.aleator.devices.serial").orElseThrow();
          System.out.println(library.isOpen(name, driver));
          try (EntropySource source = Device.SERIAL.source(Settings.system())) {
            source.read(new byte[32], Deadline.after(java.time.Duration.ofMinutes(2)));
          }
          System.out.println(library.isOpen(name, driver));
        }
      }
      """;

  @Test
  @EnabledOnOs(OS.LINUX)
  void packageOpenedToThisModuleReachesTheSerialDriver(@TempDir Path folder) throws IOException {
    String modules = Stream.of(Outcome.classPath().split(File.pathSeparator))
        .filter(entry -> entry.endsWith(".jar") || entry.matches(".*/devices/.*/classes"))
        .filter(entry -> !entry.matches(".*(junit|surefire|aleator-testing)[^/]*\\.jar"))
        .collect(joining(File.pathSeparator));
    try (SimulatedGenerator generator = SimulatedGenerator.plugIn(folder)) {
      Outcome outcome = Outcome.ofJava(
          "-XX:TieredStopAtLevel=1",
          "--module-path=" + modules,
          "--add-modules=org.aleator.devices",
          "--add-opens=com.fazecast.jSerialComm/com.fazecast.jSerialComm=org.aleator.devices",
          "-Daleator.serial.port=" + generator.port(),
          Files.writeString(folder.resolve("Program.java"), PROGRAM).toString());
      assertThat(outcome.out()).as(outcome.err()).isEqualTo("false\ntrue\n");
    }
  }
}
