package org.aleator.cli.battery;

import org.aleator.cli.terminal.Failure;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that can follow {@code aleator stress} have in common. */
final class StressSubcommand {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @SuppressWarnings("unused") // Commons RNG's command lines have it, and it changes no result.
  @Option(names = "--logging", hidden = true)
  private String logging;

  /** Refuses options that stand before the subcommand's name, where they would be lost. */
  void check() {
    var before = command.parent().commandLine().getParseResult().matchedOptions();
    if (!before.isEmpty()) {
      throw Failure.badInput(
          "put " + before.get(0).longestName() + " after '" + command.qualifiedName() + "'");
    }
  }
}
