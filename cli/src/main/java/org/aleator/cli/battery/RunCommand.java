package org.aleator.cli.battery;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.aleator.cli.battery.GeneratorList.Entry;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.conformance.battery.Trial;
import org.aleator.conformance.campaign.Campaign;
import org.aleator.conformance.campaign.CampaignException;
import org.aleator.conformance.campaign.OutputMode;
import org.aleator.conformance.campaign.PlannedTrial;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Plans the runs that a command line asks for. */
@Command(
    description = "Pipe generators into dieharder, TestU01 or PractRand.",
    footer = "%nExample: aleator stress --algorithm Pcg64 --prefix runs/dh_ dieharder -g 200 -a",
    abbreviateSynopsis = true)
abstract class RunCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PROGRAM",
      parameterConsumer = TheRest.class,
      description = "The battery and its own arguments. Aleator's options go before it.")
  private List<String> command = new ArrayList<>();

  @Option(
      names = {"-l", "--list"},
      paramLabel = "FILE",
      description = "What to test, as 'aleator stress list' prints it (default: everything).")
  private @Nullable Path list;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      split = ",",
      description = "Test these instead, with their names as IDs.")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = {"-t", "--trials"},
      paramLabel = "N",
      description = "Trials for each generator (default 1). A list has its own numbers.")
  private @Nullable Integer trials;

  @Option(names = "--trial-offset", paramLabel = "N", description = "Number trials from N + 1.")
  private int trialOffset;

  @Option(
      names = "--prefix",
      paramLabel = "PATH",
      description = "Each result file is named PATH followed by ID_TRIAL (default test_).")
  private String prefix = "test_";

  @Option(
      names = {"-o", "--output-mode"},
      paramLabel = "MODE",
      description =
          "What to do if a result file exists: SKIP (default, resumes), ERROR, APPEND or OVERWRITE.")
  private OutputMode mode = OutputMode.SKIP;

  @Option(
      names = "--stop-file",
      paramLabel = "FILE",
      description = "Start no more runs once this exists (default: the prefix followed by .stop).")
  private @Nullable Path stopFile;

  @Option(
      names = {"-p", "--processors"},
      paramLabel = "N",
      description = "Processors to keep busy (default: all).")
  private int processors = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads that the battery uses (default 1). A run takes one more, to feed it.")
  private int threads = 1;

  @Option(names = "--ignore-java-thread", description = "Do not count the feeding thread.")
  private boolean ignoreFeeder;

  @Option(names = "--dry-run", description = "Print the runs that would start, and write nothing.")
  private boolean dryRun;

  @Mixin
  private FeedOptions feed;

  @Mixin
  private SeedOptions seeds;

  @Mixin
  private StressSubcommand subcommand;

  private final Terminal terminal;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    subcommand.check();
    if (command.isEmpty()) {
      throw Failure.badInput("name the battery to run, as in 'aleator stress dieharder -g 200 -a'");
    }
    Bounds.check("--processors", processors, 1, 4096);
    Bounds.check("--threads", threads, 0, 4096);
    Bounds.check("--trial-offset", trialOffset, 0, 1_000_000_000);
    Path stop = stopFile == null ? Path.of(prefix + ".stop") : stopFile;
    if (Files.exists(stop)) {
      throw Failure.badInput("the stop file " + stop + " exists; delete it to go on");
    }
    try {
      Campaign campaign = Campaign.plan(plannedTrials(), mode);
      CampaignConsole console = new CampaignConsole(terminal);
      if (dryRun) {
        console.describe(campaign);
        return 0;
      }
      int perRun = Math.max(1, ignoreFeeder ? threads : threads + 1);
      return console.run(campaign, (processors + perRun - 1) / perRun, stop);
    } catch (CampaignException e) {
      throw explain(e);
    }
  }

  private static Failure explain(CampaignException e) {
    String cure = switch (e.kind()) {
      case FILE_EXISTS -> "choose another --prefix or --output-mode";
      case OTHER_RUN -> "choose another --prefix, or move it away";
      case WRITTEN_MEANWHILE -> "give each command its own --prefix or --trial-offset";
      case BATTERY_FAILED -> "docs/batteries.md says how to set a battery up";
    };
    String message = e.problem() + "; " + cure;
    return e.kind() == CampaignException.Kind.BATTERY_FAILED
        ? Failure.outside(message)
        : Failure.badInput(message);
  }

  private List<PlannedTrial> plannedTrials() throws IOException {
    List<Entry> entries = entries();
    GeneratorList.check(entries);
    List<String> program = new ArrayList<>(command);
    program.set(0, locate(command.get(0)));
    List<PlannedTrial> planned = new ArrayList<>();
    for (Entry entry : entries) {
      TestedAlgorithm subject = entry.subject();
      for (int number = trialOffset + 1; number <= trialOffset + entry.trials(); number++) {
        Long seed = subject.seeded() ? seeds.seed(number) : null;
        Trial trial = new Trial(subject.name(), seed, feed.feed(subject), program);
        Path file = Path.of(prefix + entry.id() + "_" + number);
        planned.add(new PlannedTrial(trial, file, seeds.given()));
      }
    }
    return planned;
  }

  private List<Entry> entries() throws IOException {
    if (list != null) {
      if (!algorithms.isEmpty()) {
        throw Failure.badInput("give either --list or --algorithm");
      }
      if (trials != null) {
        terminal.say("--trials is ignored, since the list has its own numbers");
      }
      return GeneratorList.read(terminal, list);
    }
    int count = trials == null ? 1 : trials;
    if (algorithms.isEmpty()) {
      return GeneratorList.all("", count);
    }
    return algorithms.stream()
        .map(TestedAlgorithm::named)
        .map(subject -> new Entry(subject.name(), subject, count))
        .toList();
  }

  /** A bare name that is not on the PATH may mean a file here, as it does for Commons RNG. */
  private static String locate(String program) {
    File here = new File(program);
    boolean local = here.getParent() == null
        && here.isFile()
        && Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .noneMatch(folder -> new File(folder, program).canExecute());
    return local ? "." + File.separator + program : program;
  }

  /** Leaves everything after the program's name to the program. */
  static final class TheRest implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // The Stack is picocli's.
    public void consumeParameters(Stack<String> arguments, ArgSpec program, CommandSpec spec) {
      List<String> words = new ArrayList<>();
      while (!arguments.isEmpty()) {
        words.add(arguments.pop());
      }
      program.setValue(words);
    }
  }
}
