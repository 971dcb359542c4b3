package proofplay.client.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.rules.Game;
import proofplay.rules.Games;

class ProgressTest {
    private static final Game GAME = Games.find("synapse").orElseThrow();

    @TempDir
    Path home;

    @Test
    void anEarlierReleasesProgressGoesToTheMemberWhoSignsInAndNoOtherSeesIt() throws IOException {
        Files.writeString(file().file(), """
                {"bests": {"level": {"metrics": {"moves": 3}, "par": {"moves": 2}}}, "lastGame": "orbit"}""");
        assertThat(moves("")).contains(3L);

        file().update("Ada", claiming -> {});

        assertThat(moves("bo")).isEmpty();
        assertThat(moves("")).isEmpty();
        assertThat(moves("ada")).contains(3L);
        assertThat(file().read().of("ada").lastGame).isEqualTo("orbit");
    }

    @Test
    void signingInKeepsTheBetterOfTheVisitorsResultAndTheMembers() throws IOException {
        win("ada", 5);
        win("", 3);
        assertThat(moves("ada")).contains(3L);

        win("ada", 4);
        win("", 9);
        assertThat(moves("ada")).contains(3L);
    }

    private void win(String member, long moves) throws IOException {
        file().update(
                        member,
                        progress ->
                                progress.record(GAME, "level", new Progress.Best(Map.of("moves", moves), Map.of())));
    }

    private Optional<Long> moves(String member) {
        return file().read()
                .of(member)
                .best(GAME, "level")
                .map(best -> best.metrics().get("moves"));
    }

    private ProgressFile file() {
        return new ProgressFile(home.resolve("progress.json"), new SaveFiles(notice -> {}));
    }
}
