package proofplay.service.games;

import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;

import java.util.function.Function;
import org.springframework.stereotype.Service;
import org.springframework.web.client.RestClientException;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.api.verifier.ReadRequest;
import proofplay.api.verifier.ReadResponse;
import proofplay.rules.Game;
import proofplay.rules.GameRegistry;
import proofplay.rules.packaged.DescribedGame;
import proofplay.rules.packaged.OutsideGame;
import proofplay.rules.tree.Value;
import proofplay.service.http.Refusal;
import proofplay.service.verifier.Verifier;

/** Gives the registry that reads new levels. Those of an outside game are sent to the verifier, since reading them runs the package's code. */
@Service
public class LevelReading {
    private final InstalledGames games;
    private final Verifier verifier;

    LevelReading(InstalledGames games, Verifier verifier) {
        this.games = games;
        this.verifier = verifier;
    }

    /** Reads with the games that are known, and again if the file names another that may have been installed meanwhile. */
    public <T> T with(byte[] levelFile, Function<GameRegistry, T> read) {
        try {
            return read.apply(registry());
        } catch (InvalidFileException e) {
            if (GameFiles.outsideGame(levelFile)
                    .filter(id -> games.registry().find(id).isEmpty())
                    .isEmpty()) {
                throw e;
            }
            return read.apply(remote(games.freshRegistry()));
        }
    }

    /** For drafts, which can wait for a game that another replica has only just installed. */
    public GameRegistry registry() {
        return remote(games.registry());
    }

    /** The game, with its levels read by its own package, whether it is turned on or not. */
    public DescribedGame of(OutsideGame game) {
        return new DescribedGame(game.manifest(), game.hash(), file -> ask(game, file));
    }

    private GameRegistry remote(GameRegistry stored) {
        GameRegistry remote = stored;
        for (Game game : stored.all()) {
            if (game instanceof OutsideGame outside) {
                remote = remote.with(new DescribedGame(outside.manifest(), outside.hash(), file -> {
                    games.requireEnabled(outside);
                    return ask(outside, file);
                }));
            }
        }
        return remote;
    }

    private OutsideGame.Reading ask(OutsideGame game, Value file) {
        ReadResponse answer;
        try {
            answer = verifier.ask(
                    game.hash(),
                    ReadRequest.PATH,
                    new ReadRequest(file.trees(game.manifest().levelKeys())),
                    ReadResponse.class);
        } catch (RestClientException e) {
            throw new Refusal(
                            SERVICE_UNAVAILABLE,
                            "The verifier, which reads {0} levels, is busy or down. Try again shortly.",
                            game.name())
                    .retryAfter(10);
        }
        answer.flaws().forEach(flaw -> file.reportAt(flaw.path(), flaw.message()));
        return new OutsideGame.Reading(answer.content(), answer::identity);
    }
}
