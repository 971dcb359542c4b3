package proofplay.service;

import static proofplay.testing.Samples.PATIENCE;

import java.util.List;
import java.util.Map;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Analysis;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.community.Notice;
import proofplay.testing.Samples;
import proofplay.testing.Walk;

/** A newly installed {@link Walk} game. Its metrics are steps and then strides. */
public record WalkGame(String id) {
    /** One in which no search can settle a goal of 5 or more, since such a level names no state. */
    public static WalkGame unsettled(TestSite site) {
        return install(
                site,
                Walk.module(
                        "(call $state (i32.const 0) (i32.const 4))",
                        "(if (i32.lt_s (i32.load (i32.const 4)) (i32.const 5)) (then (call $state (i32.const 0) (i32.const 4))))"));
    }

    public static WalkGame install(TestSite site, byte[] module) {
        String id = "walk" + Samples.serial();
        site.admin().games().install(Walk.file(Walk.manifest(id, false), module, Map.of()));
        return new WalkGame(id);
    }

    /** So many moves to a goal: as many strides as that takes, and then single steps. */
    public static String moves(int goal, int steps) {
        int strides = (goal - steps) / 2;
        return "b".repeat(strides) + "a".repeat(steps - strides);
    }

    public static List<String> notices(ProofplayClient member, String kind) {
        return member.community().notifications(null).items().stream()
                .filter(notice -> notice.kind().equals(kind))
                .map(Notice::message)
                .toList();
    }

    public static Analysis searched(ProofplayClient member, String level) {
        return Polling.until(() -> member.solver().analysis(level, 1), Analysis::done, PATIENCE);
    }

    public String publish(ProofplayClient author, int goal, String proof) {
        return author.awaitVerdict(author.publish(Walk.level(id, goal), Walk.moves(id, proof)), PATIENCE)
                .id();
    }

    public RunSummary play(ProofplayClient player, String level, String moves) {
        return player.awaitVerdict(player.submitRun(level, 1, Walk.moves(id, moves), false), PATIENCE);
    }
}
