package proofplay.web.level;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeDetails;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.Standings;
import proofplay.rules.Game;
import proofplay.rules.Metric;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Charts;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Tabs;
import proofplay.web.parts.Words;

/** A version's leaderboard by one metric, with one's own place, the record's history and the frontier. */
final class LeaderboardPanel extends Div {
    private final Visitor visitor;
    private final LevelSummary level;
    private final int version;
    private final boolean newestBoard;
    private final Game game;
    private final Div own = box("stack");
    private final Div history = box("stack");
    private Metric metric;
    private @Nullable Page<LeaderboardEntry> top;

    LeaderboardPanel(Visitor visitor, LevelSummary level, int version, boolean newestBoard) {
        this.newestBoard = newestBoard;
        this.visitor = visitor;
        this.level = level;
        this.version = version;
        game = Cards.game(level);
        metric = game.metrics().getFirst();
        setClassName("panel");
        PagedList<LeaderboardEntry> entries =
                new PagedList<>("list board", this::page, this::entry, "Nobody has beaten this version yet.").live();
        add(
                box(
                        "row spread",
                        new H2("Leaderboard"),
                        new Tabs<>("Metric", game.metrics(), metric, Metric::name, chosen -> {
                            metric = chosen;
                            top = null;
                            entries.refresh();
                        })),
                own,
                entries,
                history);
    }

    /** The standings cost more than a page, so they are read again only when the first page changes. */
    private Page<LeaderboardEntry> page(@Nullable String cursor) {
        Page<LeaderboardEntry> page = visitor.api().leaderboard(level.id(), version, metric.id(), cursor);
        if (cursor == null && !page.equals(top)) {
            top = page;
            draw(visitor.api().standings(level.id(), version, metric.id()));
        }
        return page;
    }

    private void draw(Standings standings) {
        own.removeAll();
        history.removeAll();
        if (standings.mine() != null) {
            own.add(text("notice calm", "You are #" + standings.mine().rank() + " of " + standings.players() + "."));
        }
        if (standings.players() == 0) {
            return;
        }
        if (game.metrics().size() > 1) {
            history.add(frontier(standings.frontier()));
        }
        Div records = box("list");
        standings
                .records()
                .forEach(run -> records.add(box(
                        "row entry",
                        Parts.member(run.player()),
                        link("/runs/" + run.run(), metric.name() + " " + metric.show(value(run, metric))),
                        muted(Words.ago(run.createdAt())))));
        history.add(new NativeDetails("Record history", records));
    }

    /** Plots the chosen metric against the next; each mark's label has them all. */
    private Component frontier(List<LeaderboardEntry> runs) {
        Metric other = game.metrics()
                .get((game.metrics().indexOf(metric) + 1) % game.metrics().size());
        Div list = box("list");
        runs.forEach(run -> list.add(box(
                "row entry",
                Parts.member(run.player()),
                link("/runs/" + run.run(), Words.metrics(game, run.metrics())))));
        return box(
                "stack tight frontier",
                new H3("Pareto frontier"),
                text("muted small", "The runs that no other run matches in every metric at once."),
                Charts.dots(
                        "Pareto frontier",
                        axis(runs, metric),
                        axis(runs, other),
                        runs.stream()
                                .map(run -> new Charts.Mark(
                                        value(run, metric),
                                        value(run, other),
                                        run.player() + ", " + Words.metrics(game, run.metrics())))
                                .toList()),
                new NativeDetails("The frontier as a list", list));
    }

    private Component entry(LeaderboardEntry entry) {
        Div row = box("row entry", text("rank", String.valueOf(entry.rank())), Parts.member(entry.player()));
        row.add(RunPage.badges(level, newestBoard, entry.metrics(), entry.optimal(), entry.hinted()));
        row.add(Parts.styled("end", link("/runs/" + entry.run(), Words.metrics(game, entry.metrics()))));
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
