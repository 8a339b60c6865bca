package org.aleator.cli.price;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aleator.cli.Run;
import org.aleator.testing.Project;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pricing module's reference tables work as they stand, and give their own results. */
class ReferenceTablesTest {
  private static final Path TABLES =
      Project.root().resolve("pricing/src/test/resources/org/aleator/pricing");

  /**
   * @param checks the keys of the results, each with the table's column if that has another name
   * @param allowed the method's stated error, which is added to the table's
   * @param rows how many rows are priced, if not all
   */
  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(delimiter = '|', textBlock = """
          black_scholes_greeks | price european | price delta gamma vega theta rho dividendRho=dividend_rho vanna volga | 0 |
          black76 | price european | price delta vega | 0 |
          bachelier | price european --model bachelier | price delta vega | 0 |
          heston_corners | price european --model heston | price | 0 | 2
          bates_corners | price european --model bates | price | 0 | 2
          sabr_hagan | price european --model sabr --type call --method hagan | blackVolatility=black_volatility | 0 |
          digital | price digital | price delta | 0 |
          barrier | price barrier | price | 0 |
          heston_barrier | price barrier --model heston | price | 1e-3 | 1
          double_barrier | price double-barrier | price | 0 |
          lookback_fixed | price lookback | price | 0 |
          lookback_floating | price lookback | price | 0 |
          asian_geometric | price asian --average geometric | price | 0 |
          asian_arithmetic_discrete | price asian | price | 0 | 2
          asian_arithmetic_continuous | price asian | price | 0 | 2
          american | price american | price | 0 | 2
          american_approximations | price american --method barone-adesi-whaley | price=barone_adesi_whaley | 0 |
          american_approximations | price american --method bjerksund-stensland-1993 | price=bjerksund_stensland_1993 | 0 |
          heston_american | price american --model heston | price | 1e-4 | 1
          bermudan | price bermudan | price | 0 | 2
          chooser | price chooser | price | 0 |
          compound | price compound | price | 0 |
          forward_start | price forward-start | price | 0 |
          cliquet | price cliquet | price | 0 |
          margrabe | price spread | price | 0 |
          spread | price spread | price=exact_price | 0 |
          spread | price spread --method kirk | price=kirk_price | 0 |
          best_worst_of_two | price rainbow | price | 0 |
          variance_swap_heston | price variance-swap --model heston | price=discrete_variance_strike continuousVarianceStrike=continuous_variance_strike continuousVolatilityStrike=continuous_volatility_strike | 0 |
          vasicek_cir | price bond-option | price=option_price bondToExpiry=bond_to_expiry bondToMaturity=bond_to_maturity | 0 |
          hull_white | price bond-option --model hull-white | price=option_price bondAtExpiry=bond_at_expiry | 0 |
          g2 | price bond-option --model g2 | price=option_price bondAtExpiry=bond_at_expiry | 0 |
          swaption_hull_white | price swaption | price | 0 |
          implied_volatility_black | implied-volatility | volatility | 0 |
          implied_volatility_normal | implied-volatility --model bachelier | volatility | 0 |
          """)
  void tableGivesItsResults(
      String table, String command, String checks, double allowed, Integer rows)
      throws IOException {
    List<String> all = Files.readAllLines(TABLES.resolve(table + ".csv"));
    List<String> lines = rows == null ? all : all.subList(0, rows + 1);

    Run run = Run.piping(
        String.join("\n", lines).getBytes(UTF_8), (Object[]) (command + " - --json").split(" "));

    assertThat(run.err()).contains("passed through and not used", "tolerance");
    List<JsonElement> results = run.json().getAsJsonArray("results").asList();
    assertThat(results).hasSize(lines.size() - 1);
    for (JsonElement result : results) {
      for (String check : checks.split(" ", -1)) {
        assertMatches(result.getAsJsonObject(), check, allowed);
      }
    }
  }

  private static void assertMatches(JsonObject result, String check, double allowed) {
    String[] names = check.split("=", -1);
    JsonObject row = result.getAsJsonObject("passedThrough");
    double expected = row.get(names[names.length - 1]).getAsDouble();
    double tolerance = row.has("tolerance")
        ? row.get("tolerance").getAsDouble()
        : expected * row.get("relative_tolerance").getAsDouble();
    JsonObject holder = result.has(names[0]) ? result : result.getAsJsonObject("greeks");
    assertEquals(
        expected,
        holder.get(names[0]).getAsDouble(),
        tolerance + allowed,
        () -> check + " in " + result);
  }
}
