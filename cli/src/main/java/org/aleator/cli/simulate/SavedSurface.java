package org.aleator.cli.simulate;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.aleator.cli.terminal.Failure;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.surfaces.LocalVolatility;
import org.aleator.pricing.surfaces.Ssvi;
import org.aleator.pricing.surfaces.VolatilitySurface;
import org.aleator.pricing.volatility.SviSmile;
import org.aleator.processes.StochasticProcess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The local volatility of a surface that {@code calibrate svi} or {@code ssvi} fitted. */
record SavedSurface(SavedFit fit) implements ProcessSource {
  static final List<String> FORMS = List.of("svi", "ssvi");

  private static final int SVI_PARAMETERS = 5;

  @Override
  public String name() {
    return fit.name();
  }

  @Override
  public Map<String, String> parameters(CommandSpec command) {
    return Map.of();
  }

  @Override
  public List<String> description() {
    return List.of("Local volatility of an " + fit.name().toUpperCase(Locale.ROOT) + " surface.");
  }

  @Override
  public void addOptions(CommandSpec command) {
    // A surface has no parameter that makes sense to change alone.
  }

  @Override
  public StochasticProcess create(CommandSpec command, double horizon) {
    DiscountCurve growth = fit.growth();
    List<Double> maturities = numbers(fit.parameters().get("maturities"), "maturities");
    VolatilitySurface surface = fit.name().equals("svi")
        ? VolatilitySurface.of(smiles(maturities), number("start"), growth, DiscountCurve.flat(0))
        : VolatilitySurface.of(ssvi(maturities), number("start"), growth, DiscountCurve.flat(0));
    return LocalVolatility.of(surface, horizon);
  }

  private Ssvi ssvi(List<Double> maturities) {
    return new Ssvi(
        number("rho"),
        number("eta"),
        number("gamma"),
        maturities,
        numbers(fit.parameters().get("thetas"), "thetas"));
  }

  private Map<Double, SviSmile> smiles(List<Double> maturities) {
    if (!(fit.parameters().get("smiles") instanceof List<?> rows)
        || rows.size() != maturities.size()) {
      throw damaged("smiles");
    }
    Map<Double, SviSmile> smiles = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      List<Double> row = numbers(rows.get(i), "smiles");
      if (row.size() != SVI_PARAMETERS) {
        throw damaged("smiles");
      }
      smiles.put(
          maturities.get(i),
          new SviSmile(row.get(0), row.get(1), row.get(2), row.get(3), row.get(4)));
    }
    return smiles;
  }

  private double number(String name) {
    if (fit.parameters().get(name) instanceof Double value) {
      return value;
    }
    throw damaged(name);
  }

  private static List<Double> numbers(@Nullable Object value, String name) {
    if (value instanceof List<?> list && list.stream().allMatch(Double.class::isInstance)) {
      return list.stream().map(Double.class::cast).toList();
    }
    throw damaged(name);
  }

  private static Failure damaged(String name) {
    return Failure.badInput("the report's " + name + " is missing or damaged; calibrate again");
  }
}
