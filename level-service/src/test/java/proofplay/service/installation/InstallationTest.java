package proofplay.service.installation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PATIENCE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import proofplay.api.Json;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.FileError;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Licence;
import proofplay.api.wire.Par;
import proofplay.api.wire.RunStatus;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.games.GameInfo;
import proofplay.api.wire.games.GameStatus;
import proofplay.api.wire.games.PackageInfo;
import proofplay.service.TestSite;
import proofplay.testing.Calls;
import proofplay.testing.Packs;
import proofplay.testing.Samples;
import proofplay.testing.Walk;

class InstallationTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient admin = site.admin();
    private final ProofplayClient author = site.member();
    private final String game = "walk" + Samples.serial();

    @Test
    void anInstalledGameGetsStartersProofsParDuplicatesAndLeaderboards() {
        GameStatus installed = admin.games()
                .install(Walk.file(
                        Walk.manifest(game, false),
                        Walk.module(),
                        Map.of("levels/one.json", Walk.level(game, 1), "levels/bad.json", Walk.level(game, 0))));
        assertThat(installed.warnings()).singleElement().asString().startsWith("levels/bad: line 1, goal");
        assertThat(site.visitor().games().all().items())
                .extracting(GameInfo::id)
                .startsWith("synapse", "orbit", "dusk")
                .contains(game);

        VersionSummary searched = verdict(author.publish(
                ("author: A. Walker\nformat: 1\ntitle: Credited\ngoal: 7\ngame: " + game).getBytes(UTF_8), null));
        ProofplayClient player = site.member();
        RunSummary run = run(player, searched, "bba");

        LevelSummary level = site.visitor().level(searched.id());
        assertThat(List.of(level.originalAuthor(), level.author(), level.par()))
                .containsExactly("A. Walker", author.me().username(), new Par(Map.of("steps", 3L), true));
        assertThat(player.levels(LevelQuery.ALL.game(game).search("a. walker")).items())
                .extracting(LevelSummary::id)
                .containsExactly(level.id());
        assertThat(searched.rules()).isEqualTo(installed.game().rules().hash());
        assertThat(run.optimal()).isTrue();
        assertThat(player.leaderboard(level.id(), 1, "strides", null).items())
                .extracting(LeaderboardEntry::metrics)
                .containsExactly(Map.of("steps", 3L, "strides", 2L));
        assertThat(player.solver().hint(level.id(), 1, Walk.moves(game, "bb")).solution())
                .contains("\"bba\"");
        assertThat(refusal(() -> player.publish(Walk.level(game, 7.0), null))
                        .problem()
                        .duplicateOf())
                .isEqualTo(level.id());
        assertThat(refusal(() -> player.publish(Walk.level(game, 5000), null)).errors())
                .extracting(FileError::path, FileError::line)
                .containsExactly(tuple("goal", 1));
        assertThat(Polling.until(
                        () -> player.levels(LevelQuery.ALL.game(game)).items(), all -> all.size() == 2, PATIENCE))
                .extracting(LevelSummary::title)
                .containsExactlyInAnyOrder("Credited", "To 1");
        assertThat(Polling.until(
                        () -> status(() -> player.collections().progress(LevelCollection.campaignOf(game))),
                        status -> status == 200,
                        PATIENCE))
                .isEqualTo(200);

        author.authoring().edit(level.id(), LevelChanges.ofDetails("Renamed", null, null));
        assertThat(author.version(level.id(), 2))
                .extracting(VersionSummary::board, VersionSummary::fingerprint)
                .containsExactly(1, searched.fingerprint());
        assertThat(author.download(level.id(), 2))
                .endsWith("\"title\":\"Renamed\",\"author\":\"A. Walker\",\"goal\":7}");
    }

    @Test
    void rulesThatMisbehaveGetVerdictsWhileOtherGamesAreServed() {
        admin.games().install(Walk.file(Walk.manifest(game, true), Walk.module(), Map.of()));
        VersionSummary level = publish(4, "ab");

        List<RunSummary> sent = Walk.HOSTILE.stream()
                .map(moves -> author.submitRun(level.id(), 1, Walk.moves(game, moves.getFirst()), false))
                .toList();
        String builtIn = Samples.publish(site.member(), Samples.level("Meanwhile"));

        assertThat(sent)
                .map(run -> author.awaitVerdict(run, PATIENCE).reason())
                .isEqualTo(Walk.HOSTILE.stream().map(moves -> moves.get(1)).toList());
        assertThat(site.visitor().level(builtIn).version()).isEqualTo(1);
        assertThat(refusal(() -> author.publish(Walk.level(game, Walk.ENDLESS_GOAL), null)))
                .hasMessageContaining("200 million instructions");
    }

    @Test
    void aPackageThatCannotBeUsedIsRefusedWithTheReason() {
        String manifest = Walk.manifest(game, false);

        assertThat(refusal(() -> admin.games().install("Hello".getBytes(UTF_8))))
                .hasMessageContaining("no game package");
        assertThat(refusal(() -> admin.games()
                        .install(Walk.file(
                                manifest,
                                Walk.module("(memory 1)", "(import \"env\" \"seed\" (func)) (memory 1)"),
                                Map.of()))))
                .hasMessageContaining("imports env.seed");
        assertThat(refusal(() -> admin.games()
                        .install(Walk.file(
                                manifest,
                                Walk.module(
                                        "(memory 1)",
                                        "(memory 1) (func (export \"bound\") (result i32) (i32.const 3))"),
                                Map.of()))))
                .hasMessageContainingAll("false proofs", "The bound was too high");
        assertThat(status(() -> admin.games().install(new byte[PackageInfo.MAX_BYTES + 1])))
                .isEqualTo(413);
        assertThat(site.visitor().games().all().items())
                .noneMatch(known -> known.id().equals(game));
    }

    @Test
    void aPackagesArtIsServedAndShowsInItsLevelsPictures() {
        byte[] art = Packs.zip(Map.of("background.png", Packs.png(8, Packs.GREEN)));
        String hash = admin.games()
                .install(Walk.file(Walk.manifest(game, false), Walk.module(), Map.of("art.zip", art)))
                .game()
                .rules()
                .hash();
        String route = site.url() + "/api/v1/game-packages/" + hash + "/art";

        String file = Json.MAPPER
                .readTree(Calls.raw("GET", route, "").body())
                .at("/images/0/variants/0/sha256")
                .asString();

        assertThat(Calls.raw("GET", route + "/files/" + file, "").headers().firstValue("Content-Type"))
                .contains("image/png");
        assertThat(Packs.edge(author.thumbnail(publish(4, "ab").id(), 1))).isEqualTo(Packs.GREEN);
    }

    @Test
    void aPackageIsServedWithoutAStrayPicture() {
        byte[] file =
                Walk.file(Walk.manifest(game, false), Walk.module(), Map.of("photo.png", Packs.png(8, Packs.RED)));

        String hash = admin.games().install(file).game().rules().hash();

        assertThat(new String(author.games().download(hash), ISO_8859_1))
                .contains("rules.wasm")
                .doesNotContain("photo.png");
        assertThat(publish(4, "ab").rules()).isEqualTo(hash);
        assertThat(admin.games().install(file).upgrade()).isNull();
    }

    @Test
    void aGameThatIsTurnedOffCanBeReadButNotPlayedOrPublished() {
        String hash = admin.games().install(Walk.file(game)).game().rules().hash();
        VersionSummary level = publish(4, "ab");
        run(author, level, "ab");

        admin.games().setEnabled(game, false);

        assertThat(Stream.<Runnable>of(
                        () -> run(author, level, "ba"),
                        () -> publish(5, "aab"),
                        () -> author.games().download(hash),
                        () -> author.solver().hint(level.id(), 1, Walk.moves(game, ""))))
                .allSatisfy(call -> assertThat(refusal(call)).hasMessage("Walk is turned off on this site."));
        assertThat(site.visitor()
                        .discovery()
                        .overview(level.id(), null, "")
                        .level()
                        .title())
                .isEqualTo("To 4");
        assertThat(site.visitor().leaderboard(level.id(), 1, null, null).items())
                .hasSize(1);
        assertThat(site.visitor().site().info().offeredGames())
                .noneMatch(offered -> offered.id().equals(game));
        admin.games().setEnabled(game, true);
        assertThat(run(author, level, "ba").status()).isEqualTo(RunStatus.ACCEPTED);
    }

    @Test
    void anUpgradeShowsWhatItWouldChangeAndLeavesThoseLevelsWithTheRulesThatProvedThem() throws Exception {
        String old = admin.games().install(Walk.file(game)).game().rules().hash();
        VersionSummary untouched = publish(3, "aaa");
        VersionSummary proofFails = publish(4, "ba");
        VersionSummary runFails = publish(6, "aaaaaa");
        VersionSummary lateRunFails = publish(9, "9a");
        VersionSummary runWouldWin = publish(2, "aa");
        run(author, untouched, "aaa");
        RunSummary failing = run(author, runFails, "bb");
        run(author, runWouldWin, "b");

        String newer = admin.games()
                .install(Walk.file(Walk.manifest(game, false), Walk.shorterStride(), Map.of()))
                .upgrade()
                .rules()
                .hash();
        GameStatus.Upgrade tried = Walk.await(admin, game, GameStatus.UpgradeState.READY);

        assertThat(List.of(tried.boards(), tried.runs(), tried.changes())).containsExactly(5L, 3L, 3L);
        assertThat(admin.games().changes(game, null).items())
                .extracting(GameStatus.ChangedVerdict::level)
                .containsExactly(runWouldWin.id(), runFails.id(), proofFails.id());
        assertThat(admin.games().changes(game, null).items().get(1))
                .extracting(
                        change -> String.valueOf(change.run()),
                        GameStatus.ChangedVerdict::before,
                        GameStatus.ChangedVerdict::after)
                .containsExactly(
                        failing.id(), "solved: steps 2, strides 2", "unsolved: The moves end before the level is won.");
        assertThat(run(author, lateRunFails, "bbb").status()).isEqualTo(RunStatus.ACCEPTED);
        assertThat(status(() -> admin.games().confirmUpgrade(game, old))).isEqualTo(409);

        admin.games().confirmUpgrade(game, newer);
        assertThat(Walk.await(admin, game, GameStatus.UpgradeState.DONE).changes())
                .isEqualTo(4);

        assertThat(Stream.of(untouched, proofFails, runFails, lateRunFails, runWouldWin))
                .map(level -> author.version(level.id(), 1).rules())
                .containsExactly(newer, old, old, old, old);
        assertThat(author.discovery()
                        .overview(proofFails.id(), null, null)
                        .shown()
                        .rules())
                .isEqualTo(old);
        assertThat(run(site.member(), proofFails, "ab").status()).isEqualTo(RunStatus.ACCEPTED);
        assertThat(run(site.member(), untouched, "ab").status()).isEqualTo(RunStatus.ACCEPTED);
        assertThat(publish(8, "bbbb").rules()).isEqualTo(newer);
        // An upgrade's searches go last, and other tests leave theirs behind.
        site.execute("update background_job set priority = 80 where account_id = 0");
        assertThat(Polling.until(() -> author.level(untouched.id()).par(), Par::optimal, PATIENCE)
                        .metrics())
                .containsEntry("steps", 2L);
        assertThat(verdict(author.publishVersion(proofFails.id(), Walk.level(game, 4), Walk.moves(game, "bb"), "")))
                .extracting(VersionSummary::board, VersionSummary::rules)
                .containsExactly(2, newer);
    }

    @Test
    void aLaterUpgradeListsOnlyWhatItChangesItself() {
        String first = admin.games().install(Walk.file(game)).game().rules().hash();
        VersionSummary leftBehind = publish(4, "ba");
        assertThat(upgrade(Walk.shorterStride(), Map.of()).changes()).isOne();

        assertThat(upgrade(Walk.shorterStride(), Map.of("levels/a.json", Walk.level(game, 1)))
                        .changes())
                .isZero();
        assertThat(author.version(leftBehind.id(), 1).rules()).isEqualTo(first);
        assertThat(upgrade(Walk.module("3 (; stride ;)", "4"), Map.of()).changes())
                .isOne();
    }

    @Test
    void aStarterThatFaultyRulesRejectedIsTriedAgainOnTheNextAndHasThePackagesLicence() {
        Map<String, byte[]> starter =
                Map.of("levels/a.json", Walk.level(game, 3), "levels/a.solution.json", Walk.moves(game, "b"));
        String manifest = Walk.manifest(game, false).replace("\"keys\"", "\"licence\": \"cc-by\", \"keys\"");
        admin.games().install(Walk.file(manifest, Walk.shorterStride(), starter));
        JdbcClient.MappedQuerySpec<String> statuses = site.bean(JdbcClient.class)
                .sql("select v.status from level_version v join level l on l.id = v.level_id where l.game = ?")
                .param(game)
                .query(String.class);
        assertThat(Polling.until(statuses::list, List.of("rejected")::equals, PATIENCE))
                .containsExactly("rejected");

        upgrade(Walk.module(), starter);

        assertThat(Polling.until(
                        () -> author.levels(LevelQuery.ALL.game(game)).items(), all -> !all.isEmpty(), PATIENCE))
                .extracting(LevelSummary::title, LevelSummary::licence)
                .containsExactly(tuple("To 3", Licence.CC_BY));
    }

    @Test
    void anUpgradeCanBeDiscardedAndMayNotChangeTheMetrics() {
        String old = admin.games().install(Walk.file(game)).game().rules().hash();
        assertThat(admin.games().install(Walk.file(game)).upgrade()).isNull();
        assertThat(refusal(() -> admin.games()
                        .install(Walk.file(
                                Walk.manifest(game, false).replace("strides", "leaps"), Walk.module(), Map.of()))))
                .hasMessageContaining("may rename its metrics");

        admin.games().install(Walk.file(Walk.manifest(game, false), Walk.shorterStride(), Map.of()));
        admin.games().discardUpgrade(game);

        assertThat(publish(4, "ab").rules()).isEqualTo(old);
        assertThat(status(() -> admin.games().changes(game, null))).isEqualTo(404);
    }

    @Test
    void aGameThatAnotherReplicaInstalledIsKnownAtItsFirstUse() throws Exception {
        admin.games().install(Walk.file(game));
        site.execute("delete from game where id = '%s'".formatted(game));
        Polling.until(() -> site.visitor().site().info().outsideGame(game), Optional::isEmpty, PATIENCE);

        site.execute(
                "insert into game (id, package) select '%s', sha256 from game_package where info -> 'manifest' ->> 'id' = '%s'"
                        .formatted(game, game));

        assertThat(publish(4, "ab").status()).isEqualTo(VersionStatus.PUBLISHED);
    }

    private GameStatus.Upgrade upgrade(byte[] module, Map<String, byte[]> levels) {
        admin.games().install(Walk.file(Walk.manifest(game, false), module, levels));
        admin.games()
                .confirmUpgrade(
                        game,
                        Walk.await(admin, game, GameStatus.UpgradeState.READY)
                                .rules()
                                .hash());
        return Walk.await(admin, game, GameStatus.UpgradeState.DONE);
    }

    private VersionSummary publish(int goal, String moves) {
        return verdict(author.publish(Walk.level(game, goal), Walk.moves(game, moves)));
    }

    private VersionSummary verdict(VersionSummary upload) {
        VersionSummary version = author.awaitVerdict(upload, PATIENCE);
        assertThat(version.status()).as(version.reason()).isEqualTo(VersionStatus.PUBLISHED);
        return version;
    }

    private RunSummary run(ProofplayClient player, VersionSummary level, String moves) {
        return player.awaitVerdict(
                player.submitRun(level.id(), level.version(), Walk.moves(game, moves), false), PATIENCE);
    }
}
