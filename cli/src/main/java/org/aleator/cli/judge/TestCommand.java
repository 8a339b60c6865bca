package org.aleator.cli.judge;

import picocli.CommandLine.Command;

/** Groups the ways of judging data. */
@Command(
    name = "test",
    description = "Judge bytes from a file, a pipe, an algorithm or a server.",
    subcommands = {QuickCommand.class, StsCommand.class, CrushCommand.class, EntropyCommand.class})
public final class TestCommand {}
