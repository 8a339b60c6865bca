package org.aleator.cli.price;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aleator.cli.Run;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Damaged tables of contracts, curves and swaptions give finite results or a plain error. */
class DamagedTablesTest {
  private static final String SWAPTION = "price swaption --kind payer --fixed-rate 0.035 --expiry 2"
      + " --tenor 5 --reversion 0.1 --volatility 0.01 --curve -";

  /** In the tables here, | ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "price barrier - > id,kind,type,spot,strike,barrier,maturity,rate,volatility"
            + "|A1,down-out,call,100,100,90,1,5%,0.25|A2,up-in,put,100,95,120,0.5,,0.2",
        "price asian - --average geometric > type;spot;strike;maturity;fixing_times;volatility"
            + "|call;100;100;1;0,25 0,5 1;0,2|put;100;95,5;2;1 2;30%",
        "implied-volatility - > type,forward,strike,maturity,price|call,100,100,1,8|put,100,90,2,5",
        SWAPTION + " > time,discount_factor|0,1|1,0.98|5,0.87|10,0.73",
        SWAPTION + " --interpolation monotone-convex > maturity,zero_rate|1,2%|2,0.024|10,0.032",
        "calibrate hull-white - --rate 3% > expiry,tenor,fixed_rate,kind,price,normal_volatility"
            + "|1,2,,,,0.0094|2,1,3%,payer,0.005,",
      })
  void aDamagedTableIsReadOrRefused(String command, String table) {
    Object[] arguments = (command + " --json").split(" ");
    String good = table.replace('|', '\n');
    Run sound = Run.piping(good.getBytes(UTF_8), arguments);
    assertThat(sound.exit()).as(sound.err()).isZero();

    Fuzz.refusedWith(IllegalArgumentException.class)
        .tries(20)
        .bytes(List.of(good.getBytes(UTF_8)), file -> {
          Run run = Run.piping(file, arguments);
          if (run.exit() == 0) {
            assertThat(run.json().has("warnings")).isTrue();
            assertThat(run.out()).doesNotContainPattern("\"(price|volatility|rmse)\": *(null|NaN)");
          } else {
            assertThat(run.exit()).as(run.err()).isEqualTo(2);
            assertThat(run.err())
                .startsWith("aleator: ")
                .doesNotContain("Exception", "For input string");
          }
        });
  }

  @Test
  void aStrikeInPerCentIsARateOrIsRefused() {
    Object[] command = "price european - --type call --maturity 1 --volatility 0 --json".split(" ");

    Run price = Run.piping("spot,strike\n100,90%".getBytes(UTF_8), command);
    assertThat(price.exit()).isEqualTo(2);
    assertThat(price.err())
        .contains("line 2", "strike must be a number with no per cent sign", "90%");

    // With no volatility and no discounting, a call is worth the forward less the strike.
    Run rate = Run.piping("forward,strike\n50%,25%".getBytes(UTF_8), command);
    assertThat(rate.out()).containsPattern("\"price\": *0.25,");
  }
}
