package org.aleator.cli.price.products;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.cli.price.terms.TableFile;
import org.aleator.cli.price.terms.Term;
import org.aleator.cli.price.terms.TermSheet;
import org.aleator.cli.price.terms.Terms;
import org.aleator.cli.random.Seed;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.FreshSeed;
import org.aleator.cli.terminal.Terminal;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.market.DiscountCurve.Interpolation;
import org.aleator.processes.diffusion.ForwardCurve;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.TypeConversionException;

/** What the contracts of one run share: the curve's file, and a fresh seed if none is given. */
public final class PricingRun {
  /** The options that name a curve's file. */
  public static final List<Term> CURVE_TERMS = List.of(
      new Term(
          "curve",
          "FILE",
          "Instead of a flat rate: a table of maturity and one of zero_rate, discount_factor and"
              + " forward_rate (for the period that ends then)."),
      new Term(
          "interpolation",
          "NAME",
          "How to interpolate the curve: log-linear (the default) or monotone-convex."));

  private static final List<String> CURVE_VALUES =
      List.of("zero-rate", "discount-factor", "forward-rate");

  private final Terminal terminal;
  private final TermSheet sheet;
  private final TableFile files;
  private final Map<Interpolation, DiscountCurve> curves = new EnumMap<>(Interpolation.class);
  private final IdentityHashMap<DiscountCurve, ForwardCurve> forwards = new IdentityHashMap<>();
  private @Nullable Long freshSeed;

  /** Starts a run on the contracts of a sheet. */
  public PricingRun(Terminal terminal, TermSheet sheet, TableFile files) {
    this.terminal = terminal;
    this.sheet = sheet;
    this.files = files;
  }

  Terminal terminal() {
    return terminal;
  }

  long seed(Terms terms) {
    Optional<String> given = terms.text("seed");
    if (given.isPresent()) {
      try {
        return new Seed().convert(given.get());
      } catch (TypeConversionException e) {
        throw Failure.badInput("seed: " + e.getMessage());
      }
    } else if (freshSeed == null) {
      freshSeed = FreshSeed.draw();
      sheet.note("to repeat this run, add --seed " + freshSeed);
    }
    return freshSeed;
  }

  /** Returns the curve that {@code --curve} names, if it is given. */
  public Optional<DiscountCurve> curve(Terms terms) {
    return terms
        .option("curve")
        .map(file -> curves.computeIfAbsent(
            terms.choiceOr(Interpolation.LOG_LINEAR, "interpolation"),
            chosen -> readCurve(file, chosen)));
  }

  Optional<ForwardCurve> forwardCurve(Terms terms) {
    return curve(terms)
        .map(curve -> forwards.computeIfAbsent(curve, DiscountCurve::toForwardCurve));
  }

  private DiscountCurve readCurve(String file, Interpolation interpolation) {
    try {
      TermSheet table = files.readOther(
          terminal,
          Path.of(file),
          List.of("maturity", "time", "zero-rate", "discount-factor", "forward-rate"));
      DiscountCurve curve = curveOf(table.rows(), interpolation);
      table.finish().forEach(warning -> sheet.note(file + ": " + warning));
      return curve;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (IllegalArgumentException | Failure e) {
      throw new UncheckedIOException(
          new IOException("the curve " + file + ": " + e.getMessage(), e));
    }
  }

  private static DiscountCurve curveOf(List<Terms> rows, Interpolation interpolation) {
    Terms first = rows.get(0);
    Optional<String> found = CURVE_VALUES.stream().filter(first::has).findFirst();
    if (found.isEmpty() || !first.has("maturity", "time")) {
      throw Failure.badInput(
          "it needs the column maturity, and one of zero_rate, discount_factor and forward_rate");
    }
    String name = found.get();
    double[] times = column(rows, "maturity", "time");
    double[] values = column(rows, name);
    // A table of discount factors often starts with today's.
    if (name.equals("discount-factor") && times[0] == 0 && values[0] == 1) {
      times = Arrays.copyOfRange(times, 1, times.length);
      values = Arrays.copyOfRange(values, 1, values.length);
    }
    return switch (name) {
      case "zero-rate" -> DiscountCurve.ofZeroRates(times, values, interpolation);
      case "forward-rate" -> DiscountCurve.ofForwardRates(times, values, interpolation);
      default -> DiscountCurve.ofDiscountFactors(times, values, interpolation);
    };
  }

  private static double[] column(List<Terms> rows, String... names) {
    return rows.stream()
        .mapToDouble(row -> row.explaining(() -> cell(row, names)))
        .toArray();
  }

  /** No option can fill in for a curve's empty cell, so the error must not suggest one. */
  private static double cell(Terms row, String... names) {
    if (!row.has(names)) {
      throw Failure.badInput(
          "the " + names[0].replace('-', ' ') + " is empty; fill it in, or remove the line");
    }
    return row.number(names);
  }
}
