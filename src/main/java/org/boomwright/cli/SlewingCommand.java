package org.boomwright.cli;

import picocli.CommandLine.Command;

@Command(
        name = "slewing",
        description = "Designs an excavator's slewing bearing and drive.",
        subcommands = {SlewingSpectrumCommand.class, SlewingDrivesCommand.class})
final class SlewingCommand {}
