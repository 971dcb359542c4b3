package proofplay.web.studio;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ToLongFunction;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.PlayStats;
import proofplay.api.wire.community.Dashboard;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Charts;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Tabs;
import proofplay.web.parts.Words;

/** An author's dashboard: players and clear rate over time, and all their levels. */
@Route(value = "studio", layout = Frame.class)
@PermitAll
public class StudioPage extends Screen {

    StudioPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        String only = address.query("level");
        Div figures = box("stack");
        IntConsumer draw = days -> {
            List<Dashboard.Day> found = api().authoring().dashboard(only, days).days();
            figures.removeAll();
            figures.add(figures(found));
        };
        draw.accept(30);
        add(
                box(
                        "row spread",
                        heading(tr("Studio")),
                        Parts.styled("action primary", link("/editor", tr("Create a level")))),
                box(
                        "panel",
                        box(
                                "row spread",
                                new H2(
                                        only.isEmpty()
                                                ? tr("All your levels")
                                                : api().level(only).title()),
                                new Tabs<>(
                                        tr("Period"),
                                        List.of(7, 30, 90),
                                        30,
                                        days -> trn("{0} day", "{0} days", days),
                                        draw::accept)),
                        figures),
                panel(
                        tr("Your levels"),
                        new PagedList<>(
                                "list",
                                cursor -> api().authoring().levels(cursor),
                                StudioPage::entry,
                                tr("You have published nothing yet."))));
    }

    private static List<Component> figures(List<Dashboard.Day> days) {
        long players = days.stream().mapToLong(Dashboard.Day::players).sum();
        Charts.Axis time = new Charts.Axis(
                "",
                days.getFirst().day().toEpochDay(),
                days.getLast().day().toEpochDay(),
                day -> Words.dayOfYear(LocalDate.ofEpochDay(day)));
        List<Dashboard.Day> active =
                days.stream().filter(day -> day.players() > 0).toList();
        Div totals = box(
                "figures",
                Parts.figure(String.valueOf(players), tr("New players")),
                Parts.figure(
                        Words.percent(
                                days.stream().mapToLong(Dashboard.Day::clears).sum(), players),
                        tr("Of them won")),
                Parts.figure(
                        String.valueOf(
                                days.stream().mapToLong(Dashboard.Day::ratings).sum()),
                        tr("Ratings")));
        if (active.isEmpty()) {
            return List.of(
                    totals,
                    text("empty", tr("Nobody else has played in this time. Charts appear with the first player.")));
        }
        return List.of(
                totals,
                box(
                        "columns",
                        Charts.bars(
                                tr("New players by day"),
                                time,
                                new Charts.Axis(
                                        tr("New players"),
                                        0,
                                        active.stream()
                                                .mapToLong(Dashboard.Day::players)
                                                .max()
                                                .orElse(1),
                                        Long::toString),
                                marks(active, Dashboard.Day::players, "")),
                        Charts.dots(
                                tr("Clear rate by day"),
                                time,
                                new Charts.Axis(tr("Clear rate"), 0, 100, rate -> rate + "%"),
                                marks(active, day -> 100 * day.clears() / day.players(), "%"))));
    }

    private static List<Charts.Mark> marks(List<Dashboard.Day> days, ToLongFunction<Dashboard.Day> value, String unit) {
        return days.stream()
                .map(day -> new Charts.Mark(
                        day.day().toEpochDay(),
                        value.applyAsLong(day),
                        Words.dayOfYear(day.day()) + ", " + value.applyAsLong(day) + unit))
                .toList();
    }

    private static Component entry(LevelSummary level) {
        Div row = box("row entry", link("/levels/" + level.id(), level.title()));
        row.add(Cards.states(level));
        PlayStats plays = level.plays();
        row.add(
                text(
                        "muted end",
                        Words.players(plays.players())
                                + (plays.players() == 0
                                        ? ""
                                        : " · " + tr("{0} won", Words.percent(plays.clears(), plays.players())))
                                + " · " + Words.stars(level.rating())),
                link("/studio?level=" + level.id(), tr("Figures")));
        return row;
    }
}
