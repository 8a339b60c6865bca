package org.aleator.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.aleator.pricing.contracts.BarrierOption;
import org.aleator.pricing.montecarlo.MonteCarlo;
import org.aleator.pricing.montecarlo.Payoff;
import org.aleator.pricing.montecarlo.Payoffs;
import org.aleator.pricing.montecarlo.Sampling;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Heston;
import org.aleator.testing.Outcome;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits a job, as spark-submit does, to a master and two workers on loopback. */
@Tag("slow")
class SeparateExecutorsTest {
  private static final int PATHS = 200_000;
  private static final MonteCarlo ENGINE = MonteCarlo.of(
          new Heston(100, 0.03, 0.04, 1.5, 0.04, 0.3, -0.7), 0.03, 1)
      .withSampling(Sampling.SOBOL)
      .withControls()
      .withPaths(32_768);
  private static final Payoff BARRIER =
      Payoffs.of(new BarrierOption(BarrierOption.Kind.DOWN_OUT, Right.CALL, 100, 90, 0, 1));

  @Test
  void executorsInOtherJvmsGiveTheLocalEstimate(@TempDir Path home) throws IOException {
    Files.createFile(home.resolve("RELEASE"));
    Files.createDirectory(home.resolve("jars"));
    Path notUsed = Files.createFile(home.resolve("application.jar"));
    String classPath = Outcome.classPath().replaceAll(File.pathSeparator + "$", "");
    ProcessBuilder submit = new ProcessBuilder(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
        "-cp",
        classPath,
        "org.apache.spark.deploy.SparkSubmit",
        "--conf",
        "spark.executor.extraClassPath=" + classPath,
        "--conf",
        "spark.scheduler.minRegisteredResourcesRatio=1",
        "--conf",
        "spark.cores.max=2",
        "--class",
        Job.class.getName(),
        notUsed.toString());
    submit
        .environment()
        .putAll(Map.of(
            "SPARK_HOME",
            home.toString(),
            "SPARK_SCALA_VERSION",
            "2.13",
            "SPARK_LOCAL_IP",
            "127.0.0.1",
            "JAVA_HOME",
            System.getProperty("java.home")));
    Outcome outcome = Outcome.of(submit.directory(home.toFile()));
    assertThat(outcome.out())
        .as(outcome.err())
        .contains(
            "other JVMs: 2",
            ENGINE.price(BARRIER).toString(),
            SparkSimulationTest.HESTON
                .estimate(PATHS, SparkSimulationTest::call)
                .toString());
  }

  public static final class Job {
    private Job() {}

    public static void main(String[] arguments) {
      SparkSession spark =
          SparkSimulationTest.onLoopback("local-cluster[2,1,1024]").getOrCreate();
      SparkSimulation paths =
          SparkSimulation.of(spark, SparkSimulationTest.HESTON, PATHS).withPartitions(16);
      Set<Long> workers = paths.<Set<Long>>reduce(
          HashSet::new, (seen, path) -> seen.add(ProcessHandle.current().pid()), Set::addAll);
      workers.remove(ProcessHandle.current().pid());
      System.out.println("other JVMs: " + workers.size());
      System.out.println(paths.estimate(SparkSimulationTest::call));
      System.out.println(ENGINE.withExecutor(SparkBlocks.of(spark)).price(BARRIER));
      spark.stop();
    }
  }
}
