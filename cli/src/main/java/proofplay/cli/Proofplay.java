package proofplay.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import proofplay.api.client.ApiException;
import proofplay.cli.author.ArtCommand;
import proofplay.cli.author.CheckCommand;
import proofplay.cli.author.GetCommand;
import proofplay.cli.author.LoginCommand;
import proofplay.cli.author.PublishCommand;
import proofplay.cli.author.VerifyCommand;
import proofplay.cli.games.ConvertCommand;
import proofplay.cli.games.GameCommand;
import proofplay.cli.games.ImportCommand;
import proofplay.cli.solving.GenerateCommand;
import proofplay.cli.solving.SolveCommand;
import proofplay.cli.tasks.BackupCommand;
import proofplay.cli.tasks.HandOver;
import proofplay.cli.tasks.MigrateCommand;
import proofplay.cli.tasks.PackageCommand;
import proofplay.cli.tasks.ResetAdminCommand;
import proofplay.cli.tasks.RestoreCommand;
import proofplay.cli.tasks.TestCommand;
import proofplay.cli.tasks.TranslationsCommand;
import proofplay.cli.tasks.UpCommand;
import proofplay.rules.wasm.Trap;

/** Exits with 0 for success, 1 for a negative verdict, and 2 for bad input or usage. */
@Command(
        name = "proofplay",
        description = "Share levels that are proved beatable.",
        subcommands = {
            UpCommand.class,
            HandOver.Play.class,
            CheckCommand.class,
            VerifyCommand.class,
            SolveCommand.class,
            GenerateCommand.class,
            LoginCommand.class,
            PublishCommand.class,
            GetCommand.class,
            ArtCommand.class,
            GameCommand.class,
            ConvertCommand.class,
            ImportCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            MigrateCommand.class,
            ResetAdminCommand.class,
            TestCommand.class,
            PackageCommand.class,
            TranslationsCommand.class,
            HandOver.Bench.class
        })
public final class Proofplay {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    /** A logger that nothing holds forgets its level. */
    private static final Logger FLYWAY = Logger.getLogger("org.flywaydb");

    public static void main(String[] args) {
        FLYWAY.setLevel(Level.WARNING);
        CommandLine line = new CommandLine(new Proofplay())
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(System.out, true, UTF_8))
                .setExecutionExceptionHandler((error, command, parsed) -> {
                    if (error instanceof FileSystemException file) {
                        command.getErr().println("Cannot use " + file.getFile() + ": " + cause(file) + ".");
                    } else if (error instanceof IOException
                            || error instanceof ApiException
                            || error instanceof Trap
                            || error instanceof IllegalArgumentException) {
                        command.getErr().println(error.getMessage());
                    } else {
                        throw error;
                    }
                    return CommandLine.ExitCode.USAGE;
                });
        line.getSubcommands()
                .values()
                .forEach(command ->
                        command.setUnmatchedOptionsArePositionalParams(command.getCommand() instanceof HandOver));
        System.exit(line.execute(args));
    }

    private static String cause(FileSystemException error) {
        return switch (error) {
            case NoSuchFileException missing -> "it does not exist";
            case AccessDeniedException denied -> "you do not have the right to";
            case FileAlreadyExistsException taken -> "a file of that name is in the way";
            default ->
                Objects.requireNonNullElse(error.getReason(), error.getClass().getSimpleName());
        };
    }
}
