package proofplay.service.overview;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.LevelOverview;
import proofplay.api.wire.Proof;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Roles;
import proofplay.service.comments.Comments;
import proofplay.service.http.Paging;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelSummaries;
import proofplay.service.publishing.LevelView;
import proofplay.service.publishing.VersionReading;
import proofplay.service.publishing.VersionView;
import proofplay.service.runs.Leaderboards;
import proofplay.service.solving.Pars;

/** Asks each feature for its part of a level's page. */
@Service
class Overviews {
    private static final Paging FIRST = new Paging(null, null);

    private final LevelFinder finder;
    private final LevelSummaries summaries;
    private final VersionReading versions;
    private final Comments comments;
    private final Leaderboards boards;
    private final Pars pars;
    private final Roles roles;
    private final OverviewQueries queries;

    Overviews(
            LevelFinder finder,
            LevelSummaries summaries,
            VersionReading versions,
            Comments comments,
            Leaderboards boards,
            Pars pars,
            Roles roles,
            OverviewQueries queries) {
        this.finder = finder;
        this.summaries = summaries;
        this.versions = versions;
        this.comments = comments;
        this.boards = boards;
        this.pars = pars;
        this.roles = roles;
        this.queries = queries;
    }

    LevelOverview of(String id, @Nullable Integer wanted, String metric, @Nullable Caller caller) {
        LevelView level = finder.level(id, caller);
        Integer number = wanted == null ? level.publishedNumber() : wanted;
        VersionView version = number == null ? null : finder.version(id, number, caller);
        OverviewQueries.Facts facts =
                queries.about(level.id(), version == null ? null : version.id()).orElseThrow(LevelView::missing);
        return new LevelOverview(
                summaries.of(level, caller),
                version == null ? null : shown(version, facts, metric, caller),
                comments.under(level, caller, FIRST),
                versions.versionsOf(level, caller, FIRST),
                facts.remixed(),
                roles.staff());
    }

    private LevelOverview.Shown shown(
            VersionView version, OverviewQueries.Facts facts, String metric, @Nullable Caller caller) {
        return new LevelOverview.Shown(
                version.summary().version(),
                version.summary().title(),
                facts.description(),
                facts.tags(),
                facts.newestBoard(),
                pars.analysis(version.board()),
                facts.proof() == null ? null : new Proof(facts.proof(), facts.byAuthor()),
                boards.page(version, metric, FIRST),
                boards.standings(version, metric, caller),
                version.summary().rules());
    }
}
