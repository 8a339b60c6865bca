package org.aleator.cli.surrogate;

import picocli.CommandLine.Command;

/** Groups the commands on surrogates. */
@Command(
    name = "surrogate",
    description = "Train or score a network that stands in for a model's option prices.",
    subcommands = {TrainCommand.class, ScoreCommand.class})
public final class SurrogateCommand {}
