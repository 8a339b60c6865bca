package org.aleator.cli.price;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aleator.cli.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aleator.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceCommandTest {
  private static final String CALL =
      "price european --type call --spot 100 --strike 100 --maturity 1";
  private static final String MARKET = " --rate 0.05 --volatility 0.2";

  /** The Black-Scholes price of that call in that market, from SciPy. */
  private static final double CALL_PRICE = 10.450583572185565;

  @TempDir
  Path folder;

  private static Run run(String line) {
    return Run.aleator((Object[]) line.split(" "));
  }

  private static Run piping(String table, String line) {
    return Run.piping(table.getBytes(UTF_8), (Object[]) line.split(" "));
  }

  private static JsonObject result(String line) {
    Run run = run(line + " --json");
    assertThat(run.exit()).as(run.err()).isZero();
    return run.json().getAsJsonArray("results").get(0).getAsJsonObject();
  }

  private static double price(String line) {
    return result(line).get("price").getAsDouble();
  }

  @Test
  void oneContractIsReportedAsTextOrJson() {
    assertThat(run(CALL + MARKET).out())
        .containsPattern("price +10.4505835721")
        .containsPattern("method +formula");
    assertThat(run(CALL + MARKET + " --format json").json().get("formatVersion").getAsInt())
        .isEqualTo(1);
    JsonObject result = result(CALL + MARKET);
    assertThat(result.get("standardError").isJsonNull()).isTrue();
    assertEquals(
        0.6368306511756191, result.getAsJsonObject("greeks").get("delta").getAsDouble(), 1e-14);
  }

  @ParameterizedTest
  @CsvSource({"fourier, 1e-10", "finite-differences, 1e-3", "tree --steps 500, 5e-3"})
  void otherMethodsAgreeWithTheFormula(String method, double error) {
    assertEquals(CALL_PRICE, price(CALL + MARKET + " --method " + method), error);
  }

  @Test
  void simulationRepeatsFromItsPrintedSeedOnAnyThreads() {
    String line =
        CALL + MARKET + " --method monte-carlo --paths 4096 --sampling plain --no-controls";
    Run fresh = run(line);
    String seed = fresh.err().replaceAll("(?s).*add --seed (\\d+).*", "$1");
    assertThat(run(line + " --threads 1 --seed " + seed).out())
        .isEqualTo(fresh.out())
        .contains("step bias");
    JsonObject result = result(line + " --seed 1 --greeks");
    assertEquals(
        CALL_PRICE,
        result.get("price").getAsDouble(),
        4 * result.get("standardError").getAsDouble());
    assertThat(result.getAsJsonObject("greeks").keySet()).contains("delta", "deltaError", "vega");
  }

  /** With no volatility the payoffs are certain. */
  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
          autocallable --spot 100 --dividend -0.1 --volatility 0 --maturity 3 --observations 3 --autocall-barrier 120 --coupon 0.05 --memory --knock-in-barrier 60 --notional 10 --paths 100 | 11
          basket --type call --strike 90 --maturity 1 --spots 100,80,120 --volatilities 0,0,0 --weights 0.5,0.125,0.5 --correlation 0.3 --paths 100 | 30
          rainbow --kind min --type put --strike 90 --maturity 1 --spot1 99 --spot2 98 --spot3 70 --volatility1 0 --volatility2 0 --volatility3 0 --correlation 0 --paths 100 | 20
          cliquet --kind note --spot 1 --dividend -0.2 --volatility 0 --maturity 2 --periods 2 --local-cap 0.1 --global-cap 0.15 --paths 100 | 0.15
          european --type put --spot 90 --strike 100 --maturity 0 --volatility 0.2 | 10
          digital --kind supershare --spot 100 --volatility 0 --maturity 1 --lower 80 --upper 120 | 1.25
          variance-swap --kind volatility --volatility 0.3 --strike 0.2 --maturity 1 | 0.1
          """)
  void productsWithoutATableTakeTheirTerms(String line, double price) {
    assertEquals(price, price("price " + line), 1e-12);
  }

  @Test
  void ratesAndVolatilitiesTakeAPerCentSignButAStrikeDoesNot() {
    assertEquals(CALL_PRICE, price(CALL + " --rate 5% --dividend 0% --volatility 20%"), 1e-12);
    assertRefused(CALL.replace("strike 100", "strike 90%") + MARKET, "--strike must be a number");
  }

  @Test
  void curveFromAFileDiscountsAndDrifts() throws IOException {
    Path zeros =
        Files.writeString(folder.resolve("zeros.csv"), "maturity;zero_rate\n0,5;1%\n1;5%\n");
    assertEquals(CALL_PRICE, price(CALL + " --volatility 0.2 --curve " + zeros), 1e-12);
    assertEquals(
        Math.exp(-0.05) * (50 * Math.exp(0.005) + 50 * Math.exp(0.05) - 90),
        price(
            "price asian --type call --spot 100 --strike 90 --maturity 1 --fixings 2 --volatility 0 --paths 100 --curve "
                + zeros),
        1e-10);
    Path factors = Files.writeString(
        folder.resolve("factors.csv"), "time,discount_factor\n0,1\n1,0.98\n2,0.9\n");
    String put =
        "price bond-option --type put --strike 1 --expiry 1 --bond-maturity 2 --model ho-lee --volatility 0";
    assertEquals(0.08, price(put + " --interpolation monotone-convex --curve " + factors), 1e-12);
    Files.writeString(factors, "time,discount_factor\n1,0.98\n2,n/a\n");
    assertRefused(
        put + " --curve " + factors, "factors.csv: line 3: discount_factor must be a number");
    Files.writeString(factors, "time,discount_factor\n1,0.98\n2,\n");
    assertRefused(put + " --curve " + factors, "line 3: the discount factor is empty; fill it in");
  }

  @Test
  void tableKeepsItsColumnsAndItsTextStaysText() {
    String table = "note;Strike;divident;price\n\"=SUM(A1;A2), \"\"x\"\"\";100,0;-0,5;3\n";
    Run run = Run.piping(table.getBytes(UTF_16), (Object[])
        ("price european - --type call --spot 100 --strike 5 --maturity 1" + MARKET).split(" "));
    assertThat(run.out())
        .startsWith("note,Strike,divident,input_price,price,method,delta,")
        .contains("\n\"'=SUM(A1;A2), \"\"x\"\"\",100,\"'-0,5\",3,10.4505835721");
    assertThat(run.err())
        .contains("not used: the columns note, divident, price", "--strike has no effect");
  }

  @Test
  void emptyCellTakesTheOptionOrWarnsOfTheDefault() {
    Run run = piping(
        "strike,rate,dividend\n100,,\n",
        "price european - --type call --spot 100 --maturity 1" + MARKET);
    assertThat(run.out()).contains("10.4505835721");
    assertThat(run.err())
        .hasLineCount(1)
        .contains("the column dividend has empty cells, first on line 2");
  }

  @Test
  void badRowIsNamedByItsLineAndLeavesTheOutputAsItWas() throws IOException {
    Path output = Files.writeString(folder.resolve("out.json"), "old");
    String line =
        "implied-volatility - --type call --spot 100 --rate 0.05 --strike 100 --maturity 1 -o "
            + output;
    Run bad = piping("price\n10\n\n120\n", line);
    assertThat(bad.exit()).isEqualTo(2);
    assertThat(bad.err()).hasLineCount(1).contains("line 4: ", "120");
    assertThat(output).hasContent("old");
    assertThat(piping("price\n" + CALL_PRICE, line).exit()).isZero();
    assertThat(output)
        .content()
        .containsPattern("\"volatility\": 0\\.(20000000000000|19999999999999|2,)");
  }

  @Test
  void barrierThatIsAlreadyTouchedGivesItsLimitAndAWarning() {
    Run run = run(
        "price barrier --kind down-out --type call --spot 80 --strike 100 --barrier 90 --rebate 3 --maturity 1"
            + MARKET);
    assertThat(run.out()).containsPattern("price +3.0\n");
    assertThat(run.err()).contains("counts as touched");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
          --rate 0.05 | volatility is missing
          --volatility 20%% | --volatility must be a number
          --volatility -0.2 | volatility must be finite and at least 0
          --volatility 0.2 --vol-of-vol 0.3 | no use for --vol-of-vol
          --volatility 0.2 --seed 1 --paths 1000 | no use for --seed, --paths
          --volatility 0.2 --barrier 90 | Unknown option
          --volatility 0.2 --method kirk | one of formula, fourier, finite-differences, tree, monte-carlo
          --model garch | one of black-scholes,
          --model heston --v0 0.04 | reversion is missing
          --model heston --v0 0.04 --variance 0.04 | name the same term
          --model heston --v0 0.04 --kappa 1 --theta 0.04 --xi -1 --rho 0 | vol-of-vol must be
          --model sabr --rate 0.1 | give forward in place of spot
          """)
  void badOptionsAreRefusedByName(String options, String reason) {
    assertRefused(CALL + " " + options, reason);
  }

  @Test
  void simulatedGreeksAtAKinkAreDoubted() {
    String line =
        "price lookback --type call --spot 100 --maturity 1 --method monte-carlo --paths 100";
    assertThat(run(line + " --sampling plain --greeks" + MARKET).err()).contains("may step across");
  }

  /** A call at a strike near 0 is worth the forward. The sabr scheme's own mean is above 0.055. */
  @Test
  void simulatedSabrKeepsItsForward() {
    String out =
        run("price european --type call --forward 0.05 --strike 1e-9 --maturity 1 --model sabr"
                + " --alpha 0.4 --beta 0.3 --nu 0.6 --rho 0 --seed 1 --paths 100000 --steps 10")
            .out();
    double price = Double.parseDouble(out.split("\\s+", -1)[1]);
    assertThat(price).isBetween(0.047, 0.053);
  }

  @Test
  void volatilityInPerCentIsDoubted() {
    assertThat(run(CALL + " --volatility 20").err()).contains("for 5%, give 0.05");
  }

  @Test
  void unsortedDatesAreRefused() {
    assertRefused(
        "price bermudan --type put --strike 9 --spot 9 --exercise-times 1,3,2" + MARKET,
        "2 follows 3");
  }

  @Test
  void helpListsEveryProductAndItsTerms() {
    assertThat(run("price").err())
        .contains(
            ("european digital barrier double-barrier lookback asian american bermudan chooser compound"
                    + " forward-start cliquet spread rainbow basket autocallable variance-swap bond-option swaption")
                .split(" "));
    assertThat(run("price barrier --help").out())
        .contains("--rebate", "--vol-of-vol", "--target-error");
  }
}
