package proofplay.cli.games;

import picocli.CommandLine.Command;

/** Groups the commands of a game's maker. */
@Command(
        name = "game",
        description = "Make, check and install a game of your own.",
        subcommands = {NewGame.class, BuildGame.class, TestGame.class, InstallGame.class})
public final class GameCommand {}
