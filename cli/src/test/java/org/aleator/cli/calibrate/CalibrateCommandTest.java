package org.aleator.cli.calibrate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javax.imageio.ImageIO;
import org.aleator.cli.Run;
import org.aleator.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrateCommandTest {
  /**
   * QuantLib 1.29's sabrVolatility at a forward of 0.03 and two years, for 0.04, 0.5, 0.4, -0.3.
   */
  private static final String SABR = """
      strike,vol
      2%,0.295320272097
      2.5%,0.259690313416
      3%,0.234923726279
      3.5%,0.219358642286
      4.5%,0.208326305371
      """;

  /**
   * QuantLib 1.29's Jamshidian prices at the money on a flat 3%, for a = 0.08 and sigma = 0.011,
   * each divided by its annuity times √(expiry / 2π).
   */
  private static final String SWAPTIONS =
      "expiry,tenor,normal_volatility\n1,5,0.0090230725\n2,10,0.0073565692\n5,5,0.0077857866\n10,1,0.0076935198\n";

  private static final String SMILES = """
      maturity,80,90,100,110,120
      0.5,0.27,0.235,0.2,0.18,0.175
      1,0.26,0.232,0.208,0.19,0.182
      """;

  private static Run calibrate(String file, String arguments) {
    Run run = Run.piping(file.getBytes(UTF_8), (Object[]) ("calibrate " + arguments).split(" "));
    assertThat(run.exit()).as(run.err()).isZero();
    return run;
  }

  private static double parameter(JsonObject report, String name) {
    return report.getAsJsonObject("parameters").get(name).getAsDouble();
  }

  /** The sum is Sepp's, and the parameters are QuantLib's. */
  @Test
  void hestonFitsTheDaxSurfaceAsItStands(@TempDir Path folder) throws IOException {
    Path plot = folder.resolve("dax.png");
    Run run = Run.aleator(
        "calibrate",
        "heston",
        ReferenceData.path("vectors/pricing/dax_2002_07_05_surface.csv"),
        "--format",
        "json",
        "--plot",
        plot);
    JsonObject report = run.json();
    assertThat(104 * Math.pow(100 * report.get("rmse").getAsDouble(), 2))
        .isCloseTo(177.2, within(0.05));
    assertThat(parameter(report, "volOfVol")).isCloseTo(3.3619, within(0.005));
    assertThat(parameter(report, "correlation")).isCloseTo(-0.51149, within(0.0005));
    assertThat(report.get("converged").getAsBoolean()).isTrue();
    assertThat(run.err())
        .contains("not used: the column fitted_heston_volatility")
        .doesNotContain("CurveDriftModel");
    assertThat(ImageIO.read(plot.toFile()).getHeight()).isGreaterThan(900);
  }

  @Test
  void sabrRecoversQuantLibsSmile() {
    JsonObject report =
        calibrate(SABR, "sabr - --forward 3% --maturity 2Y --beta 0.5 --json").json();
    assertThat(parameter(report, "alpha")).isCloseTo(0.04, within(1e-6));
    assertThat(parameter(report, "nu")).isCloseTo(0.4, within(1e-5));
    assertThat(parameter(report, "rho")).isCloseTo(-0.3, within(1e-5));
  }

  @Test
  void normalVolatilitiesInBasisPointsNeedTheirUnit() {
    String file = "strike,vol\n-0.01,70\n-0.002,62\n0.005,64\n0.01,69\n";
    String command = "sabr - --forward -0.002 --maturity 1 --normal --json";
    assertThat(Run.piping(file.getBytes(UTF_8), (Object[]) ("calibrate " + command).split(" "))
            .err())
        .contains("pass --unit bp");
    JsonObject report = calibrate(file, command + " --unit bp").json();
    assertThat(parameter(report, "alpha")).isBetween(0.0055, 0.0065);
    assertThat(report.getAsJsonObject("process").get("name").getAsString())
        .isEqualTo("normal-sabr");
  }

  @Test
  void hullWhiteRecoversQuantLibsModel() {
    Run run = calibrate(SWAPTIONS + "3,3,-0.01\n", "hull-white - --rate 0.03 --json");
    assertThat(parameter(run.json(), "reversion")).isCloseTo(0.08, within(1e-5));
    assertThat(parameter(run.json(), "volatility")).isCloseTo(0.011, within(1e-6));
    assertThat(run.err()).contains("line 6 was left out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "normal_volatility>85>the unit of normal-volatility 85.0 is unclear",
        "volatility>30>the unit of volatility 30.0 is unclear",
        "volatility>0.0085>name the column normal_volatility"
      })
  void swaptionsInADoubtfulUnitAreRefused(String column, String value, String reason) {
    byte[] file = ("expiry,tenor," + column + "\n1,5," + value).getBytes(UTF_8);
    assertThat(Run.piping(file, "calibrate", "hull-white", "-", "--rate", 0.03).err())
        .contains("line 2: ", reason);
  }

  @Test
  void aSurrogateLeavesOutWhatItDoesNotCoverAndFitsAsItsModelDoes() {
    String options = " - --spot 100 --rate 0 --fix reversion=2 --json";
    Run run = calibrate(SMILES + "5,0.2,,,,\n", "heston" + options + " --surrogate");
    assertThat(run.err()).contains("line 4, column 80 was left out");
    // The network's errors are under 0.1 volatility points.
    assertThat(run.json().get("rmse").getAsDouble())
        .isCloseTo(
            calibrate(SMILES, "heston" + options).json().get("rmse").getAsDouble(), within(1e-3));
  }

  /** One volatility fitted by least squares is the weighted mean. */
  @Test
  void weightsCount() {
    JsonObject report = calibrate(
            "strike,vol,weight\n100,0.2,3\n110,0.24,1\n120,0.9,0\n",
            "gbm - --forward 100 --maturity 1 --json")
        .json();
    assertThat(parameter(report, "volatility")).isCloseTo(0.21, within(1e-6));
    assertThat(report.get("rmse").getAsDouble()).isCloseTo(Math.sqrt(3e-4), within(1e-6));
  }

  @Test
  void textNamesParametersAsSimulateDoes() {
    assertThat(calibrate(
                SMILES,
                "heston - --spot 100 --rate 0 --fix vol-of-vol=0.6 --start meanVariance=0.05")
            .out())
        .contains("heston fitted to 10 quotes at 2 maturities", "rmse: ", "input SHA-256")
        .containsPattern("vol-of-vol +0.6\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "heston - --fix kappa=1>there is no parameter kappa",
        "heston - --fix correlation=2>correlation must lie in",
        "heston - --fix reversion>takes a name and a value",
        "heston - --fix reversion=1 --start reversion=2>keep one",
        "heston - --paths 512>has Fourier prices",
        "heston - --loss squares>--loss must be",
        "sabr - --fix beta=1>give it with --beta"
      })
  void badOptionsAreRefused(String arguments, String reason) {
    Run run = Run.piping(
        SMILES.getBytes(UTF_8), (Object[]) ("calibrate " + arguments + " --spot 100").split(" "));
    assertThat(run.err()).hasLineCount(1).contains(reason);
    assertThat(run.exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"heston", "ssvi", "svi --arbitrage-free"})
  void simulatedPathsRepriceTheQuotes(String model) {
    String file =
        "maturity,forward,80,90,100,110,120\n0.5,103,0.27,0.235,0.2,0.18,0.175\n1,100,0.26,0.232,0.208,0.19,0.182\n";
    Run fit = calibrate(file, model + " - --spot 100 --json");
    int paths = 4000;
    Run run = Run.piping(
        fit.bytes(), "simulate", "-", "--steps", 20, "--paths", paths, "--seed", 1, "--by-path");
    assertThat(run.exit()).as(run.err()).isZero();
    List<String[]> rows = run.out().lines().skip(1).map(line -> line.split(",")).toList();
    // Four standard errors, where the prices' deviations are 15 and 21, and the call's is 12.
    double error = 4 / Math.sqrt(paths);
    assertThat(mean(rows, row -> Double.parseDouble(row[11]))).isCloseTo(103, within(15 * error));
    assertThat(mean(rows, row -> Double.parseDouble(row[21]))).isCloseTo(100, within(21 * error));
    // Black's price at 20.8% is 100 (2 N(0.104) - 1).
    assertThat(mean(rows, row -> Math.max(0, Double.parseDouble(row[21]) - 100)))
        .isCloseTo(8.283, within(12 * error));
  }

  private static double mean(List<String[]> rows, ToDoubleFunction<String[]> value) {
    return rows.stream().mapToDouble(value).average().orElseThrow();
  }

  @Test
  void ratesAreSimulatedFromTheirReports() {
    byte[] sabr = calibrate(SABR, "sabr - --forward 3% --maturity 2 --json").bytes();
    assertThat(Run.piping(sabr, "simulate", "-", "--steps", 1).out()).contains("\n0,0.03\n");
    byte[] rate = calibrate(SWAPTIONS, "hull-white - --rate 0.03 --json").bytes();
    assertThat(Run.piping(rate, "simulate", "-", "--steps", 1).out()).contains("\n0,0.03\n");
    byte[] smiles = calibrate(SMILES, "sabr - --spot 100 --json").bytes();
    assertThat(Run.piping(smiles, "simulate", "-").err()).contains("calibrate one maturity");
  }
}
