package org.aleator.benchmarks;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs every {@link Row}, with JMH's log on standard error and the table on standard output. */
public final class Ratios {
  private static final TimeValue ITERATION = TimeValue.milliseconds(150);

  /** The first touch of each page is slow in a virtual machine, and would pass for warm-up. */
  private static final String[] HEAP = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"};

  private Ratios() {}

  /** Takes JMH's arguments; its patterns choose whole classes. */
  public static void main(String[] arguments)
      throws CommandLineOptionException, RunnerException, ClassNotFoundException {
    CommandLineOptions given = new CommandLineOptions(arguments);
    OutputFormat log = OutputFormatFactory.createFormatInstance(
        System.err, given.verbosity().orElse(VerboseMode.NORMAL));
    TreeSet<String> classes = new TreeSet<>();
    for (BenchmarkListEntry entry :
        BenchmarkList.defaultList().find(log, patterns(given), given.getExcludes())) {
      classes.add(entry.getUserClassQName());
    }
    if (classes.isEmpty()) {
      throw new IllegalArgumentException("no benchmark matches " + given.getIncludes());
    }
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    out.println("JDK " + Runtime.version() + "\n\n" + Table.HEADER);
    for (String name : classes) {
      Class<?> type = load(name);
      Row row = type.getAnnotation(Row.class);
      if (row == null) {
        throw new IllegalStateException(name + " lacks @Row");
      }
      List<Score> scores = measure(options(type, name, "\\w+", given), log);
      if (row.target() > 0) {
        // A busy neighbour slows the processor for seconds at a time, so each side gets two turns.
        String leaders = String.join("|", Table.leaders(row.work(), scores));
        scores.addAll(measure(options(type, name, leaders, given), log));
      }
      Table.lines(row.work(), row.target(), scores).forEach(out::println);
    }
  }

  private static List<Score> measure(Options options, OutputFormat log) throws RunnerException {
    List<Score> scores = new ArrayList<>();
    for (RunResult result : new Runner(options, log).run()) {
      scores.add(Score.of(result));
    }
    return scores;
  }

  private static List<String> patterns(Options given) {
    return given.getIncludes().isEmpty() ? List.of(".*") : given.getIncludes();
  }

  /** JMH spells a nested class with a dot. */
  private static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name.replaceAll("(\\.[A-Z]\\w*)\\.", "$1\\$"));
  }

  /** Supplies short defaults for what neither the class nor the command line sets. */
  private static Options options(Class<?> type, String name, String methods, Options given) {
    ChainedOptionsBuilder options = new OptionsBuilder()
        .parent(given)
        .exclude("^(?!" + Pattern.quote(name) + "\\.(" + methods + ")$)")
        .jvmArgsPrepend(HEAP)
        .timeUnit(TimeUnit.NANOSECONDS)
        .shouldFailOnError(true);
    if (!type.isAnnotationPresent(BenchmarkMode.class) && given.getBenchModes().isEmpty()) {
      options.mode(Mode.AverageTime);
    }
    Fork fork = type.getAnnotation(Fork.class);
    if ((fork == null || fork.value() < 0) && !given.getForkCount().hasValue()) {
      options.forks(1);
    }
    if (!type.isAnnotationPresent(Warmup.class)) {
      options.warmupIterations(given.getWarmupIterations().orElse(6));
      options.warmupTime(given.getWarmupTime().orElse(ITERATION));
    }
    if (!type.isAnnotationPresent(Measurement.class)) {
      options.measurementIterations(given.getMeasurementIterations().orElse(6));
      options.measurementTime(given.getMeasurementTime().orElse(ITERATION));
    }
    return options.build();
  }
}
