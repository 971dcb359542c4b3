package proofplay.verifier;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import proofplay.api.files.InvalidFileException;
import proofplay.api.verifier.ArtRequest;
import proofplay.api.verifier.ArtResponse;
import proofplay.art.BadArtException;
import proofplay.art.pack.CheckedPack;
import proofplay.art.pack.PackCheck;
import proofplay.art.pack.PackFiles;
import proofplay.art.starter.StarterArt;
import proofplay.rules.Game;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;
import proofplay.view.Looks;
import proofplay.wasm.GamePackage;

/** The program that {@link ArtProcess} runs: it checks the pack on its standard input, and answers on its output. */
final class ArtWorker {
    private ArtWorker() {}

    public static void main(String[] args) {
        ArtProcess.work(ArtRequest.class, ArtWorker::answer);
    }

    private static ArtResponse answer(ArtRequest request) {
        try {
            byte[] file = request.game();
            GameRegistry games = file == null ? GameRegistry.BUILT_IN : new GamePackage(file).games();
            Level level = request.level().isEmpty() ? null : Requests.level(games, request.level());
            Game game = level == null ? games.all().getLast() : level.game();
            byte[] upload = request.zip();
            byte[] zip = upload == null ? null : PackFiles.withoutMetadata(upload);
            CheckedPack checked =
                    PackCheck.withPngs(zip == null ? new StarterArt(game.id()).files() : PackFiles.unzip(zip));
            List<String> unused =
                    PackCheck.unused(checked.pack(), Looks.of(game).sprites());
            return new ArtResponse(
                    null,
                    checked.pack(),
                    checked.files(),
                    Stream.concat(checked.warnings().stream(), unused.stream()).toList(),
                    level == null
                            ? new byte[0]
                            : Base64.getDecoder().decode(Thumbnails.of(level, Thumbnails.load(checked))),
                    Arrays.equals(zip, upload) ? null : zip);
        } catch (BadArtException | InvalidFileException e) {
            return ArtResponse.refused(String.valueOf(e.getMessage()));
        }
    }
}
