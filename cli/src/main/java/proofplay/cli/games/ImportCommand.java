package proofplay.cli.games;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proofplay.api.client.ImportLease;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Licence;
import proofplay.api.wire.Word;
import proofplay.cli.author.Encoding;
import proofplay.cli.author.Output;
import proofplay.cli.author.Server;
import proofplay.rules.Game;
import proofplay.wasm.GamePackage;

/** Publishes many levels, as collections. All files are read, and all limits checked, before anything is sent. */
@Command(
        name = "import",
        description =
                "Publish collection files or folders of levels, each as a collection. Run it again to add what is missing.")
public final class ImportCommand implements Callable<Integer> {
    @Mixin
    Output output = new Output();

    @Mixin
    Encoding encoding = new Encoding();

    @Mixin
    Server server = new Server();

    @Parameters(arity = "1..*", paramLabel = "FILE_OR_FOLDER")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--game",
            paramLabel = "ID",
            description =
                    "The game of collection files, by id or package. Default: the only one of the site that reads any.")
    String game = "";

    @Option(
            names = "--title",
            description = "The collection's. Default: the one in its file, or the name of its file or folder.")
    String title = "";

    @Option(names = "--licence", description = "all-rights-reserved (the default), cc-by, cc-by-sa or cc0.")
    String licence = Licence.ALL_RIGHTS_RESERVED.word();

    @Option(
            names = "--visibility",
            description =
                    "Of the new levels: public, unlisted or draft. Only a collection of public ones is shared. Default: as in this source's last import, or else public.")
    String visibility = "";

    @Option(names = "--dry-run", description = "Show what would be sent, and into which collections, but send nothing.")
    boolean dryRun;

    @Override
    public Integer call() throws IOException {
        Licence chosenLicence = Word.find(Licence.class, licence)
                .orElseThrow(() ->
                        new IllegalArgumentException("--licence takes all-rights-reserved, cc-by, cc-by-sa or cc0."));
        Audience audience = visibility.isEmpty()
                ? null
                : Word.find(Audience.class, visibility)
                        .filter(found -> found != Audience.WITHDRAWN)
                        .orElseThrow(
                                () -> new IllegalArgumentException("--visibility takes public, unlisted or draft."));
        ProofplayClient client = server.signedIn();
        List<Batch> batches = batches(client);
        Importer importer = new Importer(client, chosenLicence, audience, output);
        List<ImportPlan.Step> steps = importer.plan(batches);
        int exit = 0;
        if (dryRun) {
            for (ImportPlan.Step step : steps) {
                exit = Math.max(exit, importer.preview(step));
            }
            System.err.println("Nothing was sent.");
            return exit;
        }
        ImportLease lease = client.account().beginImport();
        try (lease) {
            for (ImportPlan.Step step : steps) {
                exit = Math.max(exit, importer.send(step));
            }
        }
        return exit;
    }

    private List<Batch> batches(ProofplayClient client) throws IOException {
        String id =
                game.endsWith(".game") ? GamePackage.read(Path.of(game)).game().id() : game;
        List<Batch> batches = new Batches(new SiteGames(client, id), encoding).read(paths);
        if (batches.isEmpty() || (batches.size() > 1 && !title.isEmpty())) {
            throw new IllegalArgumentException(
                    batches.isEmpty()
                            ? "There is no level to import."
                            : "--title names one collection, but there are " + batches.size() + ".");
        }
        List<String> offered =
                client.site().info().offeredGames().stream().map(Game::id).toList();
        batches.stream()
                .flatMap(batch -> batch.boards().stream())
                .flatMap(board -> Stream.ofNullable(board.level()))
                .filter(level -> !offered.contains(level.game().id()))
                .findFirst()
                .ifPresent(level -> {
                    throw new IllegalArgumentException("Nothing was sent. This site takes no "
                            + level.game().name() + " levels.");
                });
        return batches.stream()
                .flatMap(batch -> (title.isEmpty() ? batch : batch.withTitle(title)).parts().stream())
                .toList();
    }
}
