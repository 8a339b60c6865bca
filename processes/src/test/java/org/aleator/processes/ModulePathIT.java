package org.aleator.processes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Needs the packaged jars. */
class ModulePathIT {
  @Test
  void worksOnTheModulePath(@TempDir Path folder) throws IOException {
    Path source = Files.writeString(folder.resolve("Use.java"), """
        import org.aleator.processes.*;
        public class Use {
          public static void main(String[] arguments) {
            for (var type : org.aleator.processes.catalogue.Processes.all()) {
              Simulation.of(type.create(java.util.Map.of()), TimeGrid.uniform(1, 4), 1).path(0);
            }
            double[] rates = Simulation.of(
                    new org.aleator.processes.diffusion.CoxIngersollRoss(1, 2, 1, 0.3),
                    TimeGrid.uniform(20, 200), 1).path(0).values();
            org.aleator.processes.estimation.CirFit.of(rates, 0.1);
            org.aleator.processes.estimation.FouFit.of(rates, 0.1);
            org.aleator.processes.pricing.EuropeanOption.call(100, 1)
                .fourierPrice(new org.aleator.processes.volatility.Heston(100, 0, 0.04, 1, 0.04, 1, 0), 0);
            System.out.print(Simulation.class.getModule().getName());
          }
        }
        """);
    String modules = Arrays.stream(Outcome.classPath().split(File.pathSeparator))
        .filter(
            entry -> entry.matches(
                ".*((processes|generators|numerics).target.*jar|commons-(rng|numbers|stat).*|hipparchus.*)"))
        .collect(Collectors.joining(File.pathSeparator));
    assertThat(Outcome.ofJava(
            "-p", modules, "--add-modules", "org.aleator.processes", source.toString()))
        .isEqualTo(new Outcome(0, "org.aleator.processes", ""));
  }
}
