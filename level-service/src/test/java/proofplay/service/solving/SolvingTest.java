package proofplay.service.solving;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.all;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.verifier.HintResponse;
import proofplay.api.wire.Analysis;
import proofplay.api.wire.Par;
import proofplay.api.wire.RunStatus;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.community.Notice;
import proofplay.service.TestSite;
import proofplay.testing.Samples;
import tools.jackson.core.type.TypeReference;

class SolvingTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();
    private final ProofplayClient author = site.member();

    @Test
    void aLevelWithoutASolutionIsSolvedPublishedAndGivenItsPar() {
        VersionSummary version = unaided(level("Unaided") + "walls: [[2, 1]]");

        assertThat(version.status()).isEqualTo(VersionStatus.PUBLISHED);
        assertThat(visitor.level(version.id()).par()).isEqualTo(new Par(Map.of("moves", 1L, "links", 1L), true));
        assertThat(play(author, version.id(), Samples.moving("lamp", 1)).optimal())
                .isTrue();
    }

    @Test
    void anImpossibleLevelIsRejectedByItsBulb() {
        VersionSummary version =
                unaided(level("Hopeless") + "  - {id: never, type: bulb, at: [3, 2], charge: negative}");

        assertThat(version.status()).isEqualTo(VersionStatus.REJECTED);
        assertThat(version.reason()).contains("cannot be beaten", "never").doesNotContain("lamp");
    }

    @Test
    void aLevelThatTheSolverCannotSettleNeedsItsAuthorsSolution() throws IOException {
        Map<String, Object> map = Json.MAPPER.readValue(
                GameFiles.toJson(GameFiles.readLevel(Samples.starter("orbit")).value()), new TypeReference<>() {});
        map.put("seconds", 10);
        VersionSummary version = unaided(Json.write(map));

        assertThat(version.status()).isEqualTo(VersionStatus.REJECTED);
        assertThat(version.reason()).contains("a solution of your own").doesNotContain("cannot be beaten");
    }

    @Test
    void parFollowsPublicationAndTellsTheAuthorOfAShortcut() {
        String id = author.awaitVerdict(
                        author.publish(
                                level("Roundabout").getBytes(UTF_8),
                                Samples.moving("lamp", 1).getBytes(UTF_8)),
                        PATIENCE)
                .id();

        assertThat(Polling.until(() -> visitor.solver().analysis(id, 1), Analysis::done, PATIENCE)
                        .par()
                        .metrics())
                .containsEntry("moves", 0L);
        assertThat(author.community().notifications(null).items())
                .extracting(Notice::kind)
                .contains("shortcut");
        assertThat(play(author, id, Samples.moving("lamp", 2)).optimal()).isFalse();
    }

    @Test
    void hintsLeadToAWinThatIsMarked() {
        String id = unaided(level("Guided") + "walls: [[2, 1]]").id();
        ProofplayClient player = site.member();
        HintResponse first = player.solver().hint(id, 1, Samples.solution("{format: 1, game: synapse}"));
        assertThat(play(player, id, first.solution()).status()).isEqualTo(RunStatus.REJECTED);

        RunSummary won = play(
                player,
                id,
                player.solver().hint(id, 1, Samples.solution(first.solution())).solution());
        assertThat(won).matches(run -> run.hinted() && run.optimal());
        assertThat(play(author, id, Samples.moving("lamp", 1)).hinted()).isFalse();
    }

    @Test
    void theSameNeedlessDetoursByASecondPlayerAreFlagged() {
        String spares = IntStream.range(0, 4)
                .mapToObj(x -> "  - {id: r" + x + ", type: relay, at: [" + x + ", 0]}\n")
                .collect(Collectors.joining());
        String id = unaided(level("Copied") + spares).id();
        String detour = SOLUTION.replace(
                "\"links\"", "\"moves\": {\"r0\": [0, 2], \"r1\": [1, 2], \"r2\": [2, 2], \"r3\": [3, 2]}, \"links\"");
        ProofplayClient copier = site.member();
        Stream.of(SOLUTION, detour).forEach(solution -> play(author, id, solution));
        play(copier, id, SOLUTION);
        String copy = play(copier, id, detour).id();

        ProofplayClient admin = site.admin();
        assertThat(all(cursor -> admin.moderation().cases(true, cursor)))
                .filteredOn(each -> id.equals(each.level()))
                .map(each -> each.subject().id() + each.reasons())
                .containsExactly(copy + "[identical-run]");
    }

    private VersionSummary unaided(String level) {
        return author.awaitVerdict(author.publish(level.getBytes(UTF_8), null), PATIENCE);
    }
}
