package org.aleator.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.aleator.pricing.contracts.AsianOption;
import org.aleator.pricing.contracts.Average;
import org.aleator.pricing.contracts.BermudanOption;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.montecarlo.Greek;
import org.aleator.pricing.montecarlo.MonteCarlo;
import org.aleator.pricing.montecarlo.MonteCarloResult;
import org.aleator.pricing.montecarlo.Payoff;
import org.aleator.pricing.montecarlo.Payoffs;
import org.aleator.pricing.montecarlo.Sampling;
import org.aleator.processes.Estimate;
import org.aleator.processes.SamplePath;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.gaussian.FractionalBrownianMotion;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Heston;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkSimulationTest {
  /** Andersen's first case, whose ten-year call struck at 100 is worth 13.08467014. */
  static final Simulation HESTON =
      Simulation.of(new Heston(100, 0, 0.04, 0.5, 0.04, 1, -0.9), TimeGrid.uniform(10, 160), 1);

  private static final AtomicInteger CRASHES = new AtomicInteger();
  private static SparkSession spark;

  @BeforeAll
  static void start() {
    // Two threads, and a second try for a failed task.
    spark = onLoopback("local[2,2]")
        // Unlike the default serialiser, Spark's Kryo cannot send a record.
        .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
        .getOrCreate();
  }

  static SparkSession.Builder onLoopback(String master) {
    return SparkSession.builder()
        .master(master)
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1");
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  static double call(SamplePath path) {
    return Math.max(path.last() - 100, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 7})
  void datasetHoldsTheLocalPathsForAnyPartitioning(int partitions) {
    Simulation rough =
        Simulation.of(new FractionalBrownianMotion(0.3, 1), TimeGrid.uniform(1, 4000), 5);
    for (Simulation simulation : List.of(HESTON, rough)) {
      int count = 3 * simulation.blockSize() + 1;
      var dataset = SparkSimulation.of(spark, simulation, count)
          .withPartitions(partitions)
          .dataset();
      assertThat(dataset.rdd().getNumPartitions()).isEqualTo(partitions);
      List<Row> rows = dataset.collectAsList();
      assertThat(rows).hasSize(count);
      for (int i = 0; i < count; i++) {
        assertThat(rows.get(i).<Long>getAs("path")).isEqualTo(i);
        for (String name : simulation.process().components()) {
          List<Double> values = rows.get(i).getList(rows.get(i).fieldIndex(name));
          assertThat(values.stream().mapToDouble(x -> x).toArray())
              .isEqualTo(
                  simulation.path(i).component(simulation.process().components().indexOf(name)));
        }
      }
    }
  }

  @Test
  void everyProcessOfTheCatalogueGivesItsLocalEstimate() {
    for (ProcessType type : Processes.all()) {
      Simulation simulation = Simulation.of(type.with(Map.of()), TimeGrid.uniform(1, 8), 3);
      assertThat(SparkSimulation.of(spark, simulation, 20).estimate(SamplePath::last))
          .as(type.name())
          .isEqualTo(simulation.estimate(20, SamplePath::last));
    }
  }

  @Test
  void hestonCallMatchesItsPublishedPrice() {
    Estimate price = SparkSimulation.of(spark, HESTON, 100_000).estimate(SparkSimulationTest::call);
    assertThat(price.standardError()).isLessThan(0.05);
    assertThat(price.value()).isCloseTo(13.08467014, within(4 * price.standardError()));
  }

  @Test
  void estimateOverSeveralJobsEqualsTheLocalOneToTheLastBit() {
    Simulation pairs =
        Simulation.of(HESTON.process(), TimeGrid.uniform(1, 1), 2).withAntitheticPaths();
    long count = 1024L * pairs.blockSize() + 3002;
    Estimate local = pairs.estimate(count, SparkSimulationTest::call);
    for (int partitions : new int[] {1, 5}) {
      assertThat(SparkSimulation.of(spark, pairs, count)
              .withPartitions(partitions)
              .estimate(SparkSimulationTest::call))
          .isEqualTo(local);
    }
  }

  @Test
  void taskThatDiesHalfwayChangesNothing() {
    Estimate retried = SparkSimulation.of(spark, HESTON, 3000).estimate(path -> {
      if (path.index() == 1000 && TaskContext.get().attemptNumber() == 0) {
        CRASHES.incrementAndGet();
        throw new IllegalStateException("a crash that the test asks for");
      }
      return call(path);
    });
    assertThat(CRASHES).hasValue(1);
    assertThat(retried).isEqualTo(HESTON.estimate(3000, SparkSimulationTest::call));
  }

  /** Every kind of function that the engine sends must survive serialisation. */
  @Test
  void enginesResultsEqualTheLocalOnesToTheLastBit() {
    MonteCarlo local = MonteCarlo.of(new BlackScholesMarket(100, 0.05, 0, 0.2), 1)
        .withControls()
        .withTrainingPaths(1000)
        .withPaths(10_000);
    Payoff asian = Payoffs.of(AsianOption.equallySpaced(Average.ARITHMETIC, Right.CALL, 100, 1, 4));
    Payoff own = Payoff.paidAtEnd(new double[] {1}, path -> path.maximum())
        .watchedContinuously()
        .withControl(path -> path.time(0), 1);
    List<Function<MonteCarlo, MonteCarloResult>> jobs = List.of(
        engine -> engine.withSampling(Sampling.SOBOL).withImportanceSampling().price(asian),
        engine -> engine.withMultilevel().withTargetError(0.2, 1 << 20).price(own),
        engine -> engine.price(Payoffs.of(BermudanOption.equallySpaced(Right.PUT, 100, 1, 4))),
        engine -> engine.greek(asian, Greek.VEGA, Greek.Method.PATHWISE),
        engine -> engine.greek(asian, Greek.GAMMA, Greek.Method.MALLIAVIN));
    for (Function<MonteCarlo, MonteCarloResult> job : jobs) {
      assertThat(job.apply(local.withExecutor(SparkBlocks.of(spark)))).isEqualTo(job.apply(local));
    }
  }

  @Test
  void payoffsFaultReachesTheCallerAsItDoesLocally() {
    MonteCarlo engine = MonteCarlo.of(new BlackScholesMarket(100, 0, 0, 0.2), 1)
        .withPaths(100)
        .withExecutor(SparkBlocks.of(spark));
    assertThatThrownBy(() -> engine.price(Payoff.paidAtEnd(new double[] {1}, path -> Double.NaN)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("the payoff on a path must be");
  }

  @Test
  void countsThatCannotWorkAreRefused() {
    assertThatThrownBy(() -> SparkSimulation.of(spark, HESTON, 0))
        .hasMessageContaining("paths must lie in");
    assertThatThrownBy(() -> SparkSimulation.of(spark, HESTON, 5).withPartitions(0))
        .hasMessageContaining("partitions must lie in");
    assertThatThrownBy(() ->
            SparkSimulation.of(spark, HESTON.withAntitheticPaths(), 5).estimate(SamplePath::last))
        .hasMessageContaining("multiple of 2");
  }
}
