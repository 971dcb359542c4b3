package proofplay.service.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PATIENCE;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import proofplay.api.Json;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.games.GameStatus;
import proofplay.service.TestSite;
import proofplay.testing.Calls;
import proofplay.testing.Samples;
import proofplay.testing.Walk;

/** The verifier holds searches back, so no outcome rests on how long one takes. */
class ParQueueTest {
    /** Only a request for a search has this key. */
    private static final String SEARCHES = "\"seconds\":";

    private final TestSite site = TestSite.shared();
    private final ProofplayClient admin = site.admin();
    private final ProofplayClient author = site.member();
    private final String game = "walk" + Samples.serial();

    @Test
    void levelsThatWaitForParAreCountedAndACampaignsFirstGetItFirst() throws Exception {
        Map<String, byte[]> starters = new HashMap<>();
        for (int goal = 1; goal <= 6; goal++) {
            starters.put("levels/" + goal + ".json", Walk.level(game, goal));
            starters.put("levels/" + goal + ".solution.json", Walk.moves(game, "a".repeat(goal)));
        }

        try (AutoCloseable held = site.verifier().holdBack(SEARCHES)) {
            admin.games().install(Walk.file(Walk.manifest(game, false), Walk.module(), starters));

            assertThat(Polling.until(this::queued, titles -> titles.size() == 6, PATIENCE))
                    .containsExactly("To 1", "To 2", "To 3", "To 4", "To 5", "To 6");
            assertThat(Json.MAPPER
                            .readTree(Calls.raw("GET", site.url() + "/api/v1/health", "")
                                    .body())
                            .path("waitingJobs")
                            .asLong())
                    .isGreaterThanOrEqualTo(6);
            assertThat(admin.moderation().status().waitingJobs()).isGreaterThanOrEqualTo(6);
            assertThat(Polling.until(
                            site.bean(MeterRegistry.class)
                                    .get("proofplay.jobs.waiting")
                                    .gauge()::value,
                            count -> count >= 6,
                            PATIENCE))
                    .isGreaterThanOrEqualTo(6);
        }
    }

    @Test
    void anUpgradeAndANewLevelGoAheadOfAnImportsSearches() throws Exception {
        admin.games().install(Walk.file(game));
        admin.games().allowImport(author.me().username(), 1);

        try (AutoCloseable held = site.verifier().holdBack(SEARCHES)) {
            publish(author, 1);
            publish(author, 2);
            site.execute(
                    "update background_job set execution_time = now() where task_name = 'find-par' and not picked");
            publish(site.member(), 3);

            assertThat(upgrade(Walk.manifest(game, false), Walk.shorterStride()).boards())
                    .isEqualTo(3);
            assertThat(queued()).containsExactly("To 3", "To 1", "To 2");
        }
    }

    @Test
    void onlyChangedRulesNeedANewSearch() throws Exception {
        admin.games().install(Walk.file(game));
        String id = publish(author, 3);
        assertThat(Polling.until(this::queued, List::isEmpty, PATIENCE)).isEmpty();
        String renamed = Walk.manifest(game, false).replace("\"Walk\"", "\"Stroll\"");

        try (AutoCloseable held = site.verifier().holdBack(SEARCHES)) {
            String reworded = upgrade(renamed, Walk.module()).rules().hash();

            assertThat(author.version(id, 1).rules()).isEqualTo(reworded);
            assertThat(queued()).isEmpty();
            assertThat(author.level(id).par().optimal()).isTrue();

            upgrade(renamed, Walk.shorterStride());

            assertThat(queued()).containsExactly("To 3");
        }
    }

    private String publish(ProofplayClient member, int goal) {
        return member.awaitVerdict(member.publish(Walk.level(game, goal), Walk.moves(game, "a".repeat(goal))), PATIENCE)
                .id();
    }

    private GameStatus.Upgrade upgrade(String manifest, byte[] module) {
        admin.games().install(Walk.file(manifest, module, Map.of()));
        String hash =
                Walk.await(admin, game, GameStatus.UpgradeState.READY).rules().hash();
        admin.games().confirmUpgrade(game, hash);
        return Walk.await(admin, game, GameStatus.UpgradeState.DONE);
    }

    /** The titles of this game's levels that wait for par, in the order in which they get it. */
    private List<String> queued() {
        return site.bean(JdbcClient.class)
                .sql("""
                select v.title from background_job j join level_version v on v.id::text = j.task_instance join level l on l.id = v.level_id
                where j.task_name = 'find-par' and l.game = ? order by j.priority desc""")
                .param(game)
                .query(String.class)
                .list();
    }
}
