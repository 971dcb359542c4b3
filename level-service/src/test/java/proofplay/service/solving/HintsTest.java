package proofplay.service.solving;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.client.ProofplayClient;
import proofplay.api.verifier.FollowRequest;
import proofplay.api.verifier.FollowResponse;
import proofplay.api.verifier.HintResponse;
import proofplay.api.verifier.SolverStatus;
import proofplay.service.TestSite;
import proofplay.service.WalkGame;
import proofplay.service.verifier.Verifier;
import proofplay.testing.Samples;
import proofplay.testing.Walk;

class HintsTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();
    private final ProofplayClient player = site.member();

    @Test
    void whereTheSearchCannotSettleHintsFollowTheStoredSolution() {
        WalkGame game = WalkGame.unsettled(site);
        String id = game.publish(author, 8, "abab");

        assertThat(Stream.of("", "a", "aba", "abb", "b").map(made -> moves(hint(game, id, made))))
                .containsExactly("a", "ab", "abab", "ab", "");
        assertThat(hint(game, id, "abab").status()).isEqualTo(SolverStatus.UNKNOWN);
        assertThat(game.play(player, id, "abab").hinted()).isTrue();
    }

    @Test
    void aPlayerWhoReachesThePathByOtherMovesGoesOnFromThere() {
        WalkGame game = WalkGame.install(site, Walk.module());
        String rules = author.version(game.publish(author, 8, "abab"), 1).rules();

        assertThat(Stream.of("ba", "baaa").map(made -> {
                    FollowResponse step = follow(
                            rules,
                            text(Walk.level(game.id(), 8)),
                            text(Walk.moves(game.id(), made)),
                            text(Walk.moves(game.id(), "abab")));
                    return moves(step.hint()) + " " + step.forward();
                }))
                .containsExactly("baa true", "baa false");
    }

    @Test
    void aSynapseWinIsFollowedFromAPositionThatStandsInItsWay() {
        String level = level("Followed");
        String known = Samples.moving("lamp", 1);
        String position = "{format: 1, game: synapse, moves: {lamp: [2, 2]}}";

        FollowResponse back = follow(null, level, position, known);
        FollowResponse on = follow(null, level, back.hint().solution(), known);

        assertThat(List.of(back.forward(), on.forward())).containsExactly(false, true);
        assertThat(Samples.solution(on.hint().solution())).isEqualTo(Samples.solution(known));
    }

    @Test
    void aFailedSearchIsNotRepeated() throws Exception {
        WalkGame game = WalkGame.unsettled(site);
        String id = game.publish(author, 8, "abab");
        WalkGame.searched(author, id);
        HintResponse first = hint(game, id, "bb");
        assertThat(player.solver().review(Walk.level(game.id(), 9), null).status())
                .isEqualTo(SolverStatus.UNKNOWN);

        try (AutoCloseable everySearch = site.verifier().holdBack("\"seconds\":")) {
            assertThat(site.visitor().solver().hint(id, 1, Walk.moves(game.id(), "bb")))
                    .isEqualTo(first);
            assertThat(player.solver().review(Walk.level(game.id(), 9), null).status())
                    .isEqualTo(SolverStatus.UNKNOWN);
        }
    }

    @Test
    void aCallerHasOneSearchAtATime() throws Exception {
        byte[] slow = level("Held back").getBytes(UTF_8);
        List<CompletableFuture<Integer>> both;
        try (AutoCloseable held = site.verifier().holdBack("Held back")) {
            both = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> status(() -> player.solver().review(slow, null)), Thread::startVirtualThread))
                    .limit(2)
                    .toList();

            assertThat(CompletableFuture.anyOf(both.getFirst(), both.getLast()).join())
                    .isEqualTo(429);
            assertThat(status(() -> author.solver().review(level("Other").getBytes(UTF_8), null)))
                    .isEqualTo(200);
        }

        assertThat(both).map(CompletableFuture::join).containsExactlyInAnyOrder(200, 429);
    }

    @Test
    void aReviewOfSomeoneElsesLevelCountsAsAHintEvenMirroredAndRenamed() {
        String level = level("Original");
        String id = publish(author, level);
        String copy = level.replace("Original", "Copy")
                .replace("id: sun, type: emitter, at: [0, 1]", "id: star, type: emitter, at: [3, 1]")
                .replace("id: lamp, type: bulb, at: [3, 1]", "id: light, type: bulb, at: [0, 1]");

        player.solver().review(copy.getBytes(UTF_8), null);
        author.solver().review(level.getBytes(UTF_8), null);

        assertThat(play(player, id, SOLUTION).hinted()).isTrue();
        assertThat(play(author, id, SOLUTION).hinted()).isFalse();
    }

    private HintResponse hint(WalkGame game, String id, String made) {
        return player.solver().hint(id, 1, Walk.moves(game.id(), made));
    }

    private FollowResponse follow(String rules, String level, String position, String known) {
        return site.bean(Verifier.class)
                .ask(rules, FollowRequest.PATH, new FollowRequest(level, position, known), FollowResponse.class);
    }

    private static String moves(HintResponse hint) {
        return Json.MAPPER.readTree(hint.solution()).path("moves").asString();
    }

    private static String text(byte[] file) {
        return new String(file, UTF_8);
    }
}
