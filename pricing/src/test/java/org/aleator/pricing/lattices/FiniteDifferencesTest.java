package org.aleator.pricing.lattices;

import static org.aleator.pricing.lattices.EarlyExerciseTest.american;
import static org.aleator.pricing.lattices.EarlyExerciseTest.bermudan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.aleator.pricing.HestonRows;
import org.aleator.pricing.ReferenceRow;
import org.aleator.pricing.ReferenceTable;
import org.aleator.pricing.contracts.AmericanOption;
import org.aleator.pricing.contracts.BarrierOption;
import org.aleator.pricing.contracts.BarrierOption.Kind;
import org.aleator.pricing.contracts.BermudanOption;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

class FiniteDifferencesTest {
  private static final FiniteDifferences GRID = FiniteDifferences.DEFAULT;
  private static final Heston HESTON = new Heston(100, 0.03, 0.04, 1.5, 0.04, 0.3, -0.7);

  private static BarrierOption barrier(ReferenceRow row, double rebate) {
    return new BarrierOption(
        row.constant("kind", Kind.class),
        row.right(),
        row.number("strike"),
        row.number("barrier"),
        rebate,
        row.number("maturity"));
  }

  /** Allows the table's error and the method's stated one. */
  private static void assertClose(ReferenceRow row, double price) {
    double allowed = row.number("tolerance") + GRID.tolerance() * row.number("spot");
    assertEquals(row.number("price"), price, allowed, row::toString);
  }

  private static void assertBlackScholesTables(int stride) throws IOException {
    for (String table : List.of("american", "bermudan", "barrier")) {
      List<ReferenceRow> rows = ReferenceTable.Rows.read(table);
      for (int i = 0; i < rows.size(); i += stride) {
        ReferenceRow row = rows.get(i);
        double price = switch (table) {
          case "american" -> GRID.price(american(row), row.market());
          case "bermudan" -> GRID.price(bermudan(row), row.market());
          default -> GRID.price(barrier(row, row.number("rebate")), row.market());
        };
        assertClose(row, price);
      }
    }
  }

  @Test
  void blackScholesMatchesASampleOfTheTables() throws IOException {
    assertBlackScholesTables(10);
  }

  @Test
  @Tag("slow")
  void blackScholesMatchesTheTables() throws IOException {
    assertBlackScholesTables(1);
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("heston_american")
  void hestonAmericanMatchesTheTable(ReferenceRow row) {
    row.assertMatches(
        "price", GRID.price(american(row), HestonRows.model(row), row.number("rate")));
  }

  @Tag("slow")
  @ParameterizedTest
  @ReferenceTable("heston_barrier")
  void hestonBarrierMatchesTheTable(ReferenceRow row) {
    assertClose(row, GRID.price(barrier(row, 0), HestonRows.model(row), row.number("rate")));
  }

  @Test
  void hestonMatchesASampleOfTheTables() throws IOException {
    ReferenceRow put = ReferenceTable.Rows.read("heston_american").get(3);
    hestonAmericanMatchesTheTable(put);
    hestonBarrierMatchesTheTable(ReferenceTable.Rows.read("heston_barrier").get(3));
    hestonBarrierMatchesTheTable(ReferenceTable.Rows.read("heston_barrier").get(9));
  }

  @Test
  void hestonEuropeanIsTheFourierPriceAndBermudanLiesAbove() {
    EuropeanOption put = EuropeanOption.put(110, 1);
    FiniteDifferences rough = new FiniteDifferences(1e-4);
    double european = put.fourierPrice(HESTON, 0.05);
    assertEquals(european, GRID.price(put, HESTON, 0.05), 1e-3);
    assertThat(rough.price(BermudanOption.equallySpaced(Right.PUT, 110, 1, 3), HESTON, 0.05))
        .isBetween(
            european + 0.1, rough.price(new AmericanOption(Right.PUT, 110, 1), HESTON, 0.05) - 0.1);
  }

  @Test
  void touchedBarrierLeavesTheRebateOrTheEuropeanOption() {
    assertEquals(
        2, GRID.price(new BarrierOption(Kind.UP_OUT, Right.CALL, 90, 100, 2, 1), HESTON, 0.03));
    assertEquals(
        EuropeanOption.call(90, 1).fourierPrice(HESTON, 0.03),
        GRID.price(new BarrierOption(Kind.DOWN_IN, Right.CALL, 90, 105, 2, 1), HESTON, 0.03));
  }

  @Test
  @Tag("slow")
  void toleranceOutOfReachIsAnError() {
    BlackScholesMarket market = new BlackScholesMarket(100, 0.1, 0, 0.7);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new FiniteDifferences(1e-9).price(new AmericanOption(Right.PUT, 100, 5), market))
        .withMessageContaining("raise the tolerance");
  }
}
