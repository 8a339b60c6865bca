package org.aleator.cli.estimate;

import picocli.CommandLine.Command;

/** Groups the estimators. */
@Command(
    name = "estimate",
    description = "Estimate a process's parameters from a series.",
    subcommands = {
      HurstCommand.class,
      ModelCommand.Ou.class,
      ModelCommand.Gbm.class,
      ModelCommand.Cir.class,
      ModelCommand.Fou.class,
      DiffusionCommand.class,
      HestonCommand.class,
      StochasticVolatilityCommand.class,
      RoughnessCommand.class,
      HarCommand.class,
      MeasureCommand.Realised.class,
      MeasureCommand.Tail.class,
      MeasureCommand.Changes.class,
      MertonCommand.class,
      HawkesCommand.class,
      ArimaCommand.class,
      GarchCommand.Plain.class,
      GarchCommand.Gjr.class,
      GarchCommand.Exponential.class,
      RidgeGarchCommand.class,
      HiddenMarkovCommand.class
    })
public final class EstimateCommand {}
