package org.aleator.cli.calibrate;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.aleator.cli.Run;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The same six quotes as people write them. The spot is 100, the rate 3% and the dividend yield 1%.
 * The prices are from QuantLib 1.29's blackFormula. In the files here, | ends a line.
 */
class QuoteFilesTest {
  private static final String MARKET = "--spot 100 --rate 3% --dividend 0.01";

  /** Maturity, strike and volatility. */
  private static final double[][] QUOTES = {
    {0.2, 90, 0.25}, {0.2, 100, 0.2}, {0.2, 110, 0.18}, {1, 90, 0.23}, {1, 100, 0.21}, {1, 110, 0.2}
  };

  private static final String ROWS =
      "maturity,strike,volatility|0.2,90,0.25|0.2,100,0.2|0.2,110,0.18|1,90,0.23|1,100,0.21|1,110,0.2";

  private static final String CHAIN = "days,strike,call_bid,call_ask,put_bid,put_ask"
      + "|73,90,,,0.906500068517,0.926500068517|73,100,3.745578132130,3.765578132130,,"
      + "|73,110,0.528659122573,0.548659122573,-,-|365,90,,,3.917132903648,3.937132903648"
      + "|365,100,,,7.244036737453,7.264036737453|365,110,4.884674659084,4.904674659084,,";

  private static final String GRID = "Surface|,90%,100%,110%|73D,25,20,18|1Y,23,21,20";

  private static Run calibrate(byte[] file, String options) {
    return Run.piping(
        file, (Object[]) ("calibrate black-scholes - --json " + options).strip().split(" +"));
  }

  private static Run calibrate(String file, String options) {
    return calibrate(file.replace('|', '\n').getBytes(UTF_8), options);
  }

  private static List<JsonObject> quotes(Run run) {
    assertThat(run.exit()).as(run.err()).isZero();
    return run.json().getAsJsonArray("quotes").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .sorted(Comparator.comparingDouble(
                (JsonObject quote) -> quote.get("maturity").getAsDouble())
            .thenComparingDouble(quote -> quote.get("strike").getAsDouble()))
        .toList();
  }

  private static void assertAllSix(Run run) {
    List<JsonObject> quotes = quotes(run);
    assertThat(quotes).hasSize(QUOTES.length);
    for (int i = 0; i < QUOTES.length; i++) {
      double[] read = Stream.of("maturity", "strike", "marketVolatility")
          .map(quotes.get(i)::get)
          .mapToDouble(JsonElement::getAsDouble)
          .toArray();
      assertThat(read).containsExactly(QUOTES[i], within(1e-10));
    }
    JsonArray forwards = run.json().getAsJsonObject("process").getAsJsonArray("forwards");
    assertThat(forwards.get(1).getAsJsonObject().get("forward").getAsDouble())
        .isCloseTo(102.020134, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      value = {
        ROWS + ">",
        CHAIN + ">",
        GRID + ">",
        "T;K;IV (%)|0,2;90;25|0,2;100;20|0,2;110;18|1;90;23|1;100;21|1;110;20>",
        "Expiry,Strike,Implied Vol|04/03/2027,90,25%|04/03/2027,100,20%|04/03/2027,110,18%|21/12/2027,90,23%|21/12/2027,100,21%|21/12/2027,110,20%>--valuation-date 2026-12-21",
        "tenor,strike,bid,ask|73d,90,24,26|73d,100,19,21|73d,110,17,19|12M,90,22,24|12M,100,20,22|12M,110,19,21>--unit percent",
        "maturity,strike,type,price|0.2,90,C,11.255083170397|0.2,100,P,3.357174670790|0.2,110,put,10.080435301772|1,90,Call,15.592018259200|1,100,c,9.214466757519|1,110,c,4.894674659084>",
        "strike,0.2,1|90,0.25,0.23|100,0.2,0.21|110,0.18,0.2>",
        "K\\T;0,2;1|90;0,25;0,23|100;0,2;0,21|110;0,18;0,2>",
        "   90 100 110|0.2 0.25 0.2 0.18|1 0.23 0.21 0.2>",
        "Spot,100|vol,04-Mar-27,21-Dec-27|90,25,23|100,20,21|110,18,20>--valuation-date 21/12/2026",
        "maturity,0.9,1,1.1|73,0.25,0.2,0.18|365,0.23,0.21,0.2>--strike-unit fraction --maturity-unit days",
        "strike,0.2,1|90,11.255083170397,15.592018259200|100,3.755578132130,9.214466757519|110,0.538659122573,4.894674659084>--type call",
      })
  void everyLayoutGivesTheSameQuotes(String file, String options) {
    assertAllSix(calibrate(file, MARKET + " " + Objects.toString(options, "")));
  }

  @Test
  void aGridMayGiveEachMaturityItsMarket() {
    String file = """
        quote date,expiry,forward,rate (%),90,100,110
        2026-12-21,20270304,100.40080106773419,3,0.25,0.2,0.18
        2026-12-21,20271221,102.02013400267558,3,0.23,0.21,0.2
        """;
    assertAllSix(calibrate(file.getBytes(UTF_16), ""));
  }

  @Test
  void crossedAndImpossibleQuotesAreLeftOutByLine() {
    Run run = calibrate(
        CHAIN + "|365,95,9,8,,|365,50,1,2,,|365,120,200,201,,|0,100,1,2,,|365,125,1,,,", MARKET);
    assertAllSix(run);
    assertThat(run.err())
        .contains("line 8, call was left out: it is crossed")
        .containsPattern("line 9, call was left out: .*intrinsic")
        .containsPattern("line 10, call was left out: .*upper bound")
        .contains("line 11, call was left out: it has expired")
        .contains("line 12, call was left out: it has no price");
    assertThat(run.json().getAsJsonArray("warnings")).hasSize(5);
  }

  @Test
  void aGapInTheRatesIsNotZero() {
    Run run = calibrate("maturity,strike,rate,vol|1,100,0.03,0.2|2,100,#N/A,0.2", "--spot 100");
    assertThat(quotes(run)).hasSize(1);
    assertThat(run.err()).contains("line 3 was left out: it has no rate");
  }

  @Test
  void whatWasAssumedOrIgnoredIsSaid() {
    assertThat(calibrate("spot,maturity,strike,divident,vol|100,1,100,0.01,20", "--spot 99")
            .err())
        .contains(
            "read as per cent",
            "not used: the column divident",
            "--spot has no effect",
            "rate was taken as 0");
    assertThat(calibrate(ROWS, MARKET).err()).isEmpty();
  }

  @Test
  void arbitrageIsNamedByLine() {
    assertThat(calibrate(ROWS.replace("1,100,0.21", "1,100,0.35"), MARKET).err())
        .containsPattern("butterfly arbitrage: selling line 6 and buying line 5 and line 7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      value = {
        "maturity,strike,vol|1,100,1.5|1,110,1.4>could be fractions or per cent",
        "maturity,strike,vol|1,100,0.2|1,110,21|1,120,0.2>could be fractions or per cent",
        "maturity,strike,bid,ask|1,100,8,9>could be prices or volatilities",
        "strike,0.2,1|90,11.26,15.59|100,3.76,9.21|110,1.54,4.89>could be prices or volatilities",
        "maturity,strike,price|1,100,8>prices need their type",
        "maturity,strike,vol|30,100,0.2>could be days, months or years",
        "maturity,strike,rate,vol|1,100,3.5,0.2>line 2, column rate: '3.5' could be a fraction or per cent",
        "maturity,strike,vol|1,0.9,0.2|1,1.1,0.2>no strike is near the forward",
        "maturity,strike,vol|1,90%,0.2|1,110,0.2>has no per cent sign",
        "expiry,strike,vol|2027-03-04,100,0.2>give --valuation-date",
        "date,expiry,strike,vol|01/02/2026,04/03/2027,100,0.2>can be read in two ways",
        "date,expiry,strike,vol|2026-12-21,2027-03-04,100,0.2|2026-12-22,2027-03-04,90,0.2>keep the quotes of one day",
        "maturity,strike,vol|Mar-27,100,0.2>or a date with a day",
        "spot,maturity,strike,vol|100,1,100,0.2|101,1,90,0.2>keep the quotes of one asset",
        "maturity,strike,vol|1,100,0.2x>line 2, column vol: '0.2x' is not a number",
        "maturity,strike,vol,iv|1,100,0.2,0.3>both give the volatility",
        "maturity,strike,type,price|1,100,straddle,8>is neither call nor put",
        "maturity,strike,volume|1,100,8>no column has the quotes",
        ",1,2|3,0.2,0.2|4,0.2,0.2>which way its strikes run",
        "1,100,0.2|1,110,0.2>give the table a header",
        "2026-12-21,90,110|1,0.2,0.2>line 1 starts with '2026-12-21', which looks like a value",
        "#,90,110|1,0.2,0.2|2,0.2,0.2>top left cell must be blank or a word, and not start with #",
        "maturity,strike,vol|1,100,0.\0002|1,110,0.2>holds a NUL byte",
        "maturity,strike,vol|1,100,-0.2>no usable quote; line 2 was left out",
      })
  void doubtIsAnError(String file, String reason) {
    Run run = calibrate(file, "--spot 100");
    assertThat(run.err()).hasLineCount(1).contains(reason);
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void damagedFilesAreReadOrRefused() {
    Fuzz.refusedWith(IllegalArgumentException.class)
        .tries(300)
        .text(Stream.of(ROWS, CHAIN, GRID).map(file -> file.replace('|', '\n')).toList(), file -> {
          Run run = Run.piping(
              file.getBytes(UTF_8), (Object[]) ("calibrate sabr - --json " + MARKET).split(" "));
          assertThat(run.exit()).as(run.err()).isIn(0, 2);
        });
  }
}
