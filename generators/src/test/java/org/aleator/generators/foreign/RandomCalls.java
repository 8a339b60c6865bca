package org.aleator.generators.foreign;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;

/** Seeded calls of every method, with parameters from tiny to huge, as Python or R writes them. */
final class RandomCalls {
  private static final String BOTH_NUMPY = """
      random(); random(SIZE); uniform(REAL, 1e6); uniform(-1e6, REAL, SIZE); standard_normal();
      standard_normal(SIZE); normal(REAL, SCALE); normal(REAL, SCALE, SIZE); shuffle(items(FEW));
      permutation(FEW); permutation(items(FEW)); choice(FEW); choice(items(FEW)); choice(FEW, SIZE);
      choice(items(FEW), SIZE); choice(FEW, SIZE, BOOL); choice(items(FEW), SIZE, BOOL);
      choice(LONG, SIZE, True); choice(MANY, p=probs(SAME, MODULUS));
      choice(items(FEW), p=probs(SAME, MODULUS)); choice(FEW, SIZE, BOOL, probs(SAME, MODULUS));
      choice(items(FEW), SIZE, BOOL, probs(SAME, MODULUS));
      """;

  static final String GENERATOR = BOTH_NUMPY + """
      random(dtype='float32'); random(SIZE, dtype='float32'); random_raw(); integers(LONG);
      integers(FEW); integers(-LONG, LONG); integers(-FEW, LONG, SIZE); integers(RANGE, SIZE, DTYPE);
      integers(RANGE, SIZE, DTYPE, BOOL); integers(RANGE, dtype=DTYPE, endpoint=BOOL);
      standard_exponential(); standard_exponential(SIZE); exponential(SCALE);
      exponential(SCALE, SIZE); gamma(SHAPE, SCALE); gamma(SHAPE, SCALE, SIZE); beta(SHAPE, SHAPE);
      beta(SHAPE, SHAPE, SIZE); chisquare(SHAPE); chisquare(SHAPE, SIZE); standard_t(SHAPE);
      standard_t(SHAPE, SIZE); lognormal(REAL, SCALE); lognormal(0, 1, SIZE); poisson(MEAN);
      poisson(MEAN, SIZE); binomial(LONG, CHANCE); binomial(MANY, CHANCE, SIZE);
      binomial(LONG, CHANCE, SIZE); choice(LONG, SIZE, False); choice(MANY, SIZE, BOOL, shuffle=BOOL)
      """;

  static final String RANDOM_STATE = BOTH_NUMPY + """
      rand(); rand(SIZE); randn(); randn(SIZE); randint(LONG); randint(FEW); randint(-LONG, LONG);
      randint(-FEW, LONG, SIZE); randint(RANGE, SIZE, DTYPE)
      """;

  static final String PYTHON = """
      random(); uniform(REAL, REAL); getrandbits(FEW); getrandbits(MANY); randrange(LONG);
      randrange(FEW); randrange(-LONG, LONG); randrange(-LONG, LONG, LONG); randrange(FEW, -FEW, -FEW);
      randrange(BIG); randrange(-BIG, BIG); randrange(BIG, -BIG, -BIG); randint(-FEW, FEW);
      randint(-LONG, LONG); randint(-BIG, BIG); choice(items(FEW)); choices(items(FEW), k=SIZE);
      choices(items(FEW), weights(SAME, MODULUS), k=SIZE); shuffle(items(FEW));
      sample(items(FEW), SIZE); sample(range(MANY), FEW); sample(range(LONG), SIZE);
      sample(items(FEW), SIZE, counts=weights(SAME, MODULUS)); gauss(); gauss(REAL, SCALE);
      normalvariate(); normalvariate(REAL, SCALE); expovariate(SCALE); expovariate(-SCALE)
      """;

  static final String R = """
      runif(1); runif(SIZE); runif(SIZE, HEX, 1e6); rnorm(1); rnorm(SIZE); rnorm(SIZE, -HEX, HEX);
      rexp(1); rexp(SIZE); rexp(SIZE, HEX); sample(FEW); sample(MANY, SIZE); sample(FEW, SIZE, TRUE);
      sample(VAST, SIZE, TRUE); sample(VAST, SIZE, FALSE); sample(items(TWO)); sample(items(TWO), SIZE);
      sample(items(TWO), SIZE, TRUE); sample(MANY, SIZE, TRUE, weights(SAME, MODULUS));
      sample(FEW, SIZE, FALSE, weights(SAME, MODULUS));
      sample(items(TWO), SIZE, TRUE, weights(SAME, MODULUS))
      """;

  private static final Pattern PLACEHOLDER = Pattern.compile("\\b(?!TRUE|FALSE)[A-Z]{3,}\\b");

  private static final List<IntegerDtype> DTYPES = List.of(IntegerDtype.values());

  private final Random random;
  private final List<String> templates;
  private int population;
  private IntegerDtype dtype = IntegerDtype.INT64;

  RandomCalls(String templates, long seed) {
    this.templates = List.of(templates.strip().split(";\\s+"));
    random = new Random(seed);
  }

  String next() {
    return fill(templates.get(random.nextInt(templates.size())));
  }

  /** Replaces each word in capitals by a value of that kind. */
  String fill(String template) {
    return PLACEHOLDER.matcher(template).replaceAll(word -> String.valueOf(value(word.group())));
  }

  private Object value(String kind) {
    return switch (kind) {
      case "BOOL" -> random.nextBoolean() ? "True" : "False";
      case "SIZE" -> random.nextInt(10);
      case "FEW" -> population(1, 40);
      case "TWO" -> population(2, 40);
      case "MANY" -> population(1, 600);
      case "SAME" -> population;
      case "MODULUS" -> 2 + random.nextInt(50);
      case "SEED" -> random.nextInt(Integer.MAX_VALUE);
      case "LONG" -> positive(63);
      case "BIG" -> positive(200);
      case "VAST" -> positive(15).shiftLeft(random.nextBoolean() ? 0 : 24 + random.nextInt(13));
      case "RANGE" -> range();
      case "DTYPE" -> "'" + dtype.name().toLowerCase(Locale.ROOT) + "'";
      case "REAL" -> 20 * random.nextDouble() - 10;
      case "SCALE" -> powerOfTen(-3, 2);
      // R does not always round a decimal to the nearest double.
      case "HEX" -> Double.toHexString(powerOfTen(-3, 3));
      case "SHAPE" -> random.nextInt(8) == 0 ? powerOfTen(-200, 200) : powerOfTen(-3, 3);
      case "MEAN" -> random.nextBoolean() ? powerOfTen(-3, 3) : powerOfTen(-10, 18.9);
      case "CHANCE" -> random.nextBoolean() ? random.nextDouble() : powerOfTen(-20, 0);
      default -> throw new AssertionError(kind);
    };
  }

  private int population(int least, int most) {
    population = least + random.nextInt(most - least + 1);
    return population;
  }

  private double powerOfTen(double from, double to) {
    return StrictMath.pow(10, from + (to - from) * random.nextDouble());
  }

  private BigInteger positive(int mostBits) {
    return new BigInteger(1 + random.nextInt(mostBits), random).max(BigInteger.ONE);
  }

  /** Picks a type and two bounds within it, which are often its ends. */
  private String range() {
    dtype = DTYPES.get(random.nextInt(DTYPES.size()));
    BigInteger count = BigInteger.ONE.shiftLeft(dtype.bits());
    BigInteger lowest =
        dtype.name().startsWith("INT") ? count.shiftRight(1).negate() : BigInteger.ZERO;
    BigInteger highest = lowest.add(count).subtract(BigInteger.ONE);
    BigInteger span = random.nextInt(4) == 0 ? highest.subtract(lowest) : positive(dtype.bits());
    return random.nextBoolean()
        ? lowest + ", " + lowest.add(span)
        : highest.subtract(span) + ", " + highest;
  }
}
