package proofplay.cli.games;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proofplay.api.client.ProofplayClient;
import proofplay.api.text.MemberText;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.api.wire.Word;
import proofplay.api.wire.community.LevelCollection;
import proofplay.cli.author.Encoding;
import proofplay.cli.author.Output;
import proofplay.cli.author.Server;
import proofplay.rules.LevelInfo;
import proofplay.wasm.Conversion;
import proofplay.wasm.GamePackage;

/** Publishes many levels, as collections. All files are read before anything is sent. */
@Command(name = "import", description = "Publish collection files or folders of levels, each as a collection.")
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

    @Override
    public Integer call() throws IOException {
        LevelSettings settings = new LevelSettings(
                Audience.PUBLIC,
                Word.find(Licence.class, licence)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "--licence takes all-rights-reserved, cc-by, cc-by-sa or cc0.")),
                null);
        String id =
                game.endsWith(".game") ? GamePackage.read(Path.of(game)).game().id() : game;
        ProofplayClient client = server.signedIn();
        List<Conversion> batches = new Batches(new SiteGames(client, id), encoding).read(paths);
        if (batches.isEmpty() || (batches.size() > 1 && !title.isEmpty())) {
            throw new IllegalArgumentException(
                    batches.isEmpty()
                            ? "There is no level to import."
                            : "--title names one collection, but there are " + batches.size() + ".");
        }
        Importer importer = new Importer(client, settings, output);
        int exit = 0;
        for (Conversion batch : batches) {
            List<Conversion.Board> boards = batch.boards();
            for (int from = 0; from < boards.size(); from += LevelCollection.MOST_LEVELS) {
                String name = Conversion.fit(
                                MemberText.tidyLine(title.isEmpty() ? batch.title() : title), LevelInfo.MAX_TITLE - 10)
                        + (from == 0 ? "" : ", part " + (from / LevelCollection.MOST_LEVELS + 1));
                exit = Math.max(
                        exit,
                        importer.send(new Conversion(
                                name,
                                batch.notes(),
                                boards.subList(from, Math.min(boards.size(), from + LevelCollection.MOST_LEVELS)))));
            }
        }
        return exit;
    }
}
