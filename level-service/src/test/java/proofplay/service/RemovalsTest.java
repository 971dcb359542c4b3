package proofplay.service;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Licence;
import proofplay.api.wire.Standings;
import proofplay.api.wire.community.Comment;
import proofplay.api.wire.community.HeldRecord;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.Notice;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;

/**
 * After any deletion, hiding or withdrawal, nothing dangles and nothing that others rely on is lost. Two members each have a level, and have played,
 * rated, collected, remixed, discussed and reported the other's; then something of the leaver's goes.
 */
class RemovalsTest {
    enum Removal {
        DELETE_ACCOUNT,
        DELETE_LEVEL,
        WITHDRAW_LEVEL,
        MAKE_DRAFT,
        HIDE_LEVEL,
        DELETE_COMMENT,
        REMOVE_COMMENT,
        HIDE_COMMENT,
        WITHDRAW_RATING,
        STRIKE_RUNS,
        BAN,
        BLOCK,
        DELETE_COLLECTION
    }

    /** Each finds rows about the levels {@code %1$s} that differ from what they sum up, or that name something gone. */
    private static final List<String> FAULTS = List.of(
            """
            select 'counters of ' || id from level l where id in (%1$s) and (
                (rating_count, rating_sum) <> (select count(*), coalesce(sum(stars), 0) from rating where level_id = l.id)
                or (players, clears) <> (select count(distinct player_id), count(distinct player_id) filter (where not struck)
                    from run r join level_version v on v.id = r.board_id where v.level_id = l.id and player_id <> l.author_id))""",
            """
            select 'leaderboard without ' || r.id from run r join level_version v on v.id = r.board_id
            where v.level_id in (%1$s) and r.struck = exists (select from best_run where board_id = r.board_id and player_id = r.player_id)""",
            """
            select 'struck leader ' || run_id from (select run_id from board_record union select run_id from frontier union select run_id from par) led
            join run r on r.id = run_id where r.struck""",
            """
            select 'blocks of ' || board_id from leaderboard_block b join level_version v on v.id = board_id where v.level_id in (%1$s)
            group by board_id, metric having sum(entries) <> (select count(*) from best_run where board_id = b.board_id and metric = b.metric)""",
            "select 'board of ' || id from level l where board_id is not null and not exists (select from level_version where id = l.board_id and level_id = l.id)",
            "select 'word ' || word from search_word w where word in ('leaving', 'staying') and levels <> (select count(*) from level where w.id = any(word_ids))");

    private final TestSite site = TestSite.shared();
    private final Moderator moderator = new Moderator(site);
    private final ProofplayClient leaver = site.member();
    private final ProofplayClient stayer = site.member();
    private final String name = stayer.me().username();
    private final String leaving = publish(leaver, level("Leaving"), new LevelSettings(null, Licence.CC_BY, null));
    private final String staying = publish(stayer, level("Staying"), new LevelSettings(null, Licence.CC_BY, leaving));

    @ParameterizedTest
    @EnumSource
    void nothingDanglesAndNothingOfOthersIsLost(Removal removal) throws Exception {
        play(leaver, staying, SOLUTION);
        String ownRun = play(stayer, staying, SOLUTION).id();
        play(stayer, leaving, SOLUTION);
        leaver.rate(staying, 1);
        stayer.rate(leaving, 5);
        long comment = leaver.community().comment(staying, "Reported words").id();
        stayer.community().reply(staying, comment, "My reply");
        stayer.community().comment(leaving, "Hello");
        leaver.community().follow(name, true);
        stayer.collections().hold("favourites", leaving, true);
        stayer.collections().hold("favourites", staying, true);
        String shelf = leaver.collections()
                .create(new LevelCollection.Edit("Shelf", null, null))
                .id();
        leaver.collections().hold(shelf, staying, true);
        long draft = stayer.authoring()
                .startDraft("Remix", "my work", "", null, leaving)
                .id();
        List<Subject> reported = List.of(Moderator.aComment(comment), Moderator.aLevel(leaving));
        reported.forEach(subject -> stayer.moderation().report(Report.of(subject, ReportReason.DANGEROUS, "")));
        List<Long> cases = reported.stream()
                .map(subject ->
                        moderator.openCase(subject).orElseThrow().summary().id())
                .toList();

        switch (removal) {
            case DELETE_ACCOUNT -> leaver.account().delete(PASSWORD);
            case DELETE_LEVEL -> leaver.authoring().delete(leaving, true);
            case WITHDRAW_LEVEL ->
                leaver.authoring().change(leaving, new LevelSettings(Audience.WITHDRAWN, null, null));
            case MAKE_DRAFT -> leaver.authoring().change(leaving, new LevelSettings(Audience.DRAFT, null, null));
            case HIDE_LEVEL -> moderator.act(Measure.HIDE, reported.get(1));
            case DELETE_COMMENT -> leaver.community().deleteComment(comment);
            case REMOVE_COMMENT -> stayer.community().deleteComment(comment);
            case HIDE_COMMENT -> moderator.act(Measure.HIDE, reported.get(0));
            case WITHDRAW_RATING -> leaver.withdrawRating(staying);
            case STRIKE_RUNS -> moderator.act(Measure.STRIKE, Moderator.anAccount(leaver));
            case BAN -> moderator.act(Measure.BAN, Moderator.anAccount(leaver));
            case BLOCK -> stayer.community().block(leaver.me().username(), true);
            case DELETE_COLLECTION -> leaver.collections().delete(shelf);
        }

        assertThat(site.column(String.join(" union all ", FAULTS).formatted("'" + leaving + "', '" + staying + "'")))
                .isEmpty();
        assertThat(links())
                .isNotEmpty()
                .allSatisfy(link -> assertThat(status(link)).isEqualTo(200));
        assertThat(stayer.level(staying)).matches(LevelSummary::remix);
        assertThat(stayer.leaderboard(staying, 1, null, null).items())
                .extracting(LeaderboardEntry::run)
                .contains(ownRun);
        assertThat(stayer.community().comments(staying, null).items())
                .extracting(Comment::body)
                .contains("My reply");
        assertThat(stayer.collections().items("favourites", null).items())
                .extracting(LevelCollection.Item::position)
                .containsExactly(1, 2);
        assertThat(stayer.authoring().draft(draft).level()).isEqualTo("my work");
        assertThat(cases)
                .map(id -> moderator.api().moderation().caseFile(id).content().strip())
                .containsExactly("Reported words", "Leaving");

        reported.forEach(subject -> moderator.act(Measure.DISMISS, subject));
        if (removal != Removal.DELETE_ACCOUNT && removal != Removal.DELETE_LEVEL) {
            leaver.authoring().delete(leaving, true);
        }
        assertThat(stayer.community().notifications(null).items())
                .filteredOn(notice -> notice.kind().equals("report-settled"))
                .hasSize(2);
    }

    /** A call for each level, run, member and comment that the stayer's pages lead to. */
    private List<Runnable> links() {
        List<Notice> notices = stayer.community().notifications(null).items();
        List<Comment> comments = stayer.community().comments(staying, null).items();
        List<HeldRecord> records = stayer.community().records(name, null).items();
        Standings standings = stayer.standings(staying, 1, null);
        List<LeaderboardEntry> entries = Stream.of(
                        stayer.leaderboard(staying, 1, null, null).items(), standings.records(), standings.frontier())
                .flatMap(List::stream)
                .toList();
        assertThat(comments)
                .map(Comment::replyTo)
                .filteredOn(Objects::nonNull)
                .isSubsetOf(comments.stream().map(Comment::id).toList());

        List<Runnable> links = new ArrayList<>();
        Stream.of(
                        notices.stream().map(Notice::level),
                        records.stream().map(HeldRecord::level),
                        Stream.ofNullable(stayer.level(staying).remixOf()))
                .flatMap(levels -> levels.filter(Objects::nonNull))
                .forEach(level -> links.add(() -> stayer.level(level.id())));
        Stream.concat(
                        stayer.collections().items("favourites", null).items().stream()
                                .map(LevelCollection.Item::level),
                        stayer.levels(LevelQuery.ALL.search("leaving").limit(2)).items().stream())
                .filter(Objects::nonNull)
                .forEach(level -> links.add(() -> stayer.download(level.id(), level.version())));
        Stream.concat(
                        entries.stream().map(LeaderboardEntry::run),
                        records.stream().map(held -> String.valueOf(held.run())))
                .distinct()
                .forEach(run -> links.add(() -> stayer.run(run)));
        Stream.of(
                        notices.stream().map(Notice::actor),
                        comments.stream().map(Comment::author),
                        comments.stream().map(Comment::replyToAuthor),
                        entries.stream().map(LeaderboardEntry::player))
                .flatMap(names -> names.filter(Objects::nonNull))
                .distinct()
                .forEach(member -> links.add(() -> stayer.community().profile(member)));
        return links;
    }
}
