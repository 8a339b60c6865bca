package org.aleator.cli.battery;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.aleator.cli.battery.GeneratorList.Entry;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "list", description = "Print a list of generators, to edit and give to --list.")
final class ListCommand implements Callable<Integer> {
  private enum Width {
    ALL,
    INT,
    LONG
  }

  private enum Layout {
    STRESS_TEST,
    PLAIN
  }

  @Mixin
  private StressSubcommand subcommand;

  @Option(
      names = "--provider",
      paramLabel = "KIND",
      description = "int for the 32-bit generators, long for the 64-bit ones, or all (default).")
  private Width width = Width.ALL;

  @Option(
      names = {"-t", "--trials"},
      paramLabel = "N",
      description = "Trials for each generator (default 1).")
  private int trials = 1;

  @Option(
      names = {"-p", "--prefix"},
      paramLabel = "TEXT",
      description = "Put this before each ID.")
  private String prefix = "";

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "stress_test (default), or plain for names alone.")
  private Layout layout = Layout.STRESS_TEST;

  @Option(names = "--min", paramLabel = "N", description = "Start at this number.")
  private int first = 1;

  @Option(names = "--max", paramLabel = "N", description = "End at this number.")
  private int last = Integer.MAX_VALUE;

  private final Terminal terminal;

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    subcommand.check();
    Bounds.check("--trials", trials, 0, GeneratorList.MOST_TRIALS);
    List<Entry> all = GeneratorList.all(prefix, trials);
    String row = "%-" + (prefix.length() + 4) + "s  %-20s  %s";
    if (layout == Layout.STRESS_TEST) {
      terminal.printLine(row, "# ID", "Generator", "Trials (0 leaves it out)");
    }
    for (int number = Math.max(1, first); number <= Math.min(last, all.size()); number++) {
      Entry entry = all.get(number - 1);
      TestedAlgorithm subject = entry.subject();
      if (width != Width.ALL && (width == Width.LONG) != (subject.wordBits() == Long.SIZE)) {
        continue;
      }
      if (layout == Layout.PLAIN) {
        terminal.println(subject.name());
      } else {
        terminal.printLine(row, entry.id(), subject.name(), entry.trials());
      }
    }
    return 0;
  }
}
