package proofplay.web.level;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.LevelOverview;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.Proof;
import proofplay.api.wire.Standings;
import proofplay.rules.Game;
import proofplay.rules.Metric;
import proofplay.view.Looks;
import proofplay.view.menu.Figures;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Address;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Charts;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Tabs;
import proofplay.web.parts.Words;

/** A version's leaderboard by one metric, with one's own place, the record's history and the frontier. While it is empty, it shows the proof. */
final class LeaderboardPanel extends Div {
    private final Visitor visitor;
    private final int version;
    private final boolean newestBoard;
    private final @Nullable Proof proof;
    private final Game game;
    private final Div own = box("stack");
    private final Div history = box("stack");
    private LevelSummary level;
    private Metric metric;
    private @Nullable Page<LeaderboardEntry> top;

    LeaderboardPanel(Visitor visitor, Address address, LevelSummary level, LevelOverview.Shown shown) {
        this.visitor = visitor;
        this.level = level;
        version = shown.version();
        newestBoard = shown.newestBoard();
        proof = shown.proof();
        top = shown.leaderboard();
        game = Cards.game(level);
        metric = game.metrics().stream()
                .filter(each -> each.id().equalsIgnoreCase(address.query("metric")))
                .findFirst()
                .orElse(game.metrics().getFirst());
        setClassName("panel");
        setId("leaderboard");
        draw(shown.standings());
        PagedList<LeaderboardEntry> entries = new PagedList<>(
                        address,
                        "ranks",
                        "list board",
                        PagedList.startingWith(shown.leaderboard(), this::page),
                        this::entry,
                        "")
                .live();
        Component tabs = Parts.isLive()
                ? new Tabs<>(tr("Metric"), game.metrics(), metric, each -> tr(each.name()), chosen -> {
                    metric = chosen;
                    top = null;
                    entries.refresh();
                })
                : links(address);
        add(box("row spread", new H2(tr("Leaderboard")), tabs), own, entries, history, meanings());
    }

    private Component links(Address address) {
        Div links = box("tabs");
        links.getElement().setAttribute("data-swaps", "leaderboard");
        for (Metric each : game.metrics()) {
            Anchor link = link(address.with("metric", each.id()) + "#leaderboard", tr(each.name()));
            link.getElement().setAttribute("aria-current", String.valueOf(each.equals(metric)));
            links.add(link);
        }
        return links;
    }

    private Component meanings() {
        Div meanings = box("stack tight meanings muted small");
        game.metrics()
                .forEach(each -> meanings.add(new Span(
                        text("member", tr(each.name())),
                        new Text(": " + Looks.of(game).meaning(each) + " "
                                + (each.better() == Metric.Better.LOWER
                                        ? tr("Lower is better.")
                                        : tr("Higher is better."))))));
        meanings.add(
                new Span(
                        tr(
                                "A tie goes by the other metrics, then to a run without hints, and then to the earlier run. A run with hints holds no record.")));
        return meanings;
    }

    /** The standings cost more than a page, so they and an unproved par are read again only when the first page changes. */
    private Page<LeaderboardEntry> page(@Nullable String cursor) {
        Page<LeaderboardEntry> page = visitor.api().leaderboard(level.id(), version, metric.id(), cursor);
        if (cursor == null && !page.equals(top)) {
            top = page;
            if (level.par() != null && !level.par().optimal()) {
                level = visitor.api().level(level.id());
            }
            draw(visitor.api().standings(level.id(), version, metric.id()));
        }
        return page;
    }

    private void draw(Standings standings) {
        own.removeAll();
        history.removeAll();
        if (standings.players() == 0) {
            if (proof != null) {
                own.add(box(
                        "row spread notice calm proof",
                        new Span(proof.byAuthor() ? tr("The author's proof") : tr("The proof")),
                        text("member", Figures.of(game, proof.metrics()))));
            }
            own.add(muted(tr("This level is proved beatable, and the first record is yours to set.")));
            return;
        }
        if (standings.mine() != null) {
            own.add(text(
                    "notice calm", tr("You are #{0} of {1}.", standings.mine().rank(), standings.players())));
        }
        if (standings.frontier().size() > 1) {
            history.add(frontier(standings.frontier()));
        }
        history.add(new NativeDetails(
                tr("Record history"),
                Parts.list(
                        "list",
                        standings.records(),
                        run -> box(
                                "row entry",
                                Parts.member(run.player()),
                                link("/runs/" + run.run(), Figures.of(game, run.metrics())),
                                muted(Words.ago(run.createdAt()))),
                        tr("Every run so far had hints, so the first record is yours to set."))));
    }

    /** Plots the chosen metric against the next; each mark's label has them all. */
    private Component frontier(List<LeaderboardEntry> runs) {
        Metric other = game.metrics()
                .get((game.metrics().indexOf(metric) + 1) % game.metrics().size());
        return box(
                "stack tight frontier",
                new H3(tr("Pareto frontier")),
                text("muted small", tr("The runs without hints that no other matches in every metric at once.")),
                Charts.dots(
                        tr("Pareto frontier"),
                        axis(runs, metric),
                        axis(runs, other),
                        runs.stream()
                                .map(run -> new Charts.Mark(
                                        value(run, metric),
                                        value(run, other),
                                        run.player() + ", " + Figures.of(game, run.metrics())))
                                .toList()),
                new NativeDetails(
                        tr("The frontier as a list"),
                        Parts.list(
                                "list",
                                runs,
                                run -> box(
                                        "row entry",
                                        Parts.member(run.player()),
                                        link("/runs/" + run.run(), Figures.of(game, run.metrics()))),
                                "")));
    }

    private Component entry(LeaderboardEntry entry) {
        Div row = box("row entry", text("rank", String.valueOf(entry.rank())), Parts.member(entry.player()));
        row.add(RunPage.badges(level, newestBoard, entry.metrics(), entry.optimal(), entry.hinted()));
        row.add(Parts.styled("end", link("/runs/" + entry.run(), Figures.of(game, entry.metrics()))));
        return row;
    }

    private static Charts.Axis axis(List<LeaderboardEntry> runs, Metric metric) {
        return Charts.Axis.over(
                metric, runs.stream().mapToLong(run -> value(run, metric)).summaryStatistics());
    }

    private static long value(LeaderboardEntry run, Metric metric) {
        return run.metrics().getOrDefault(metric.id(), 0L);
    }
}
