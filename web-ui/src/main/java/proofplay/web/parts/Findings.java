package proofplay.web.parts;

import static proofplay.view.Texts.mark;
import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import proofplay.api.verifier.SolveResponse;
import proofplay.api.wire.VersionSummary;

/** What the solver says, as page content. */
public final class Findings {
    /** The words of the solvers' tables, with a placeholder for each number. */
    private static final Set<String> WORDS = Set.of(
            mark("The course"),
            mark("Measure"),
            mark("Value"),
            mark("Length"),
            mark("Pick-up points that one run can take"),
            mark("Leeway in timing"),
            mark("{0} of {1}"),
            mark("{0} ms or more"),
            mark("Balance: {0} matches with a normal bot in every seat"),
            mark("Starting position"),
            mark("Held in play by"),
            mark("Wins"),
            mark("Win rate"),
            mark("Nobody in time"),
            mark("player"),
            mark("easy bot"),
            mark("normal bot"),
            mark("hard bot"));

    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private Findings() {}

    public static Component table(SolveResponse.Table report) {
        NativeTable table = new NativeTable();
        table.setCaptionText(translated(report.title()));
        table.getHead()
                .add(new NativeTableRow(report.columns().stream()
                        .map(Findings::translated)
                        .map(NativeTableHeaderCell::new)
                        .toArray(Component[]::new)));
        report.rows()
                .forEach(row -> table.getBody()
                        .add(new NativeTableRow(row.stream()
                                .map(Findings::translated)
                                .map(NativeTableCell::new)
                                .toArray(Component[]::new))));
        return table;
    }

    /** A rejected version's reason, with its picture if it has one. */
    public static Component rejection(VersionSummary version) {
        Div why = box("stack tight whole");
        if (version.reason() != null) {
            Image picture = Cards.picture(version.id(), version.version(), tr("What the server saw of this version"));
            picture.getElement().setAttribute("onerror", "this.remove()");
            why.add(text("error", Words.fromService(version.reason())), picture);
        }
        return why;
    }

    private static String translated(String cell) {
        List<String> numbers = new ArrayList<>();
        String template = NUMBER.matcher(cell).replaceAll(number -> {
            numbers.add(number.group());
            return "{" + (numbers.size() - 1) + "}";
        });
        return WORDS.contains(template) ? tr(template, numbers.toArray()) : cell;
    }
}
