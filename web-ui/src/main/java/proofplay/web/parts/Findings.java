package proofplay.web.parts;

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
import proofplay.api.verifier.SolveResponse;
import proofplay.api.wire.VersionSummary;
import proofplay.view.menu.Figures;

/** What the solver says, as page content. */
public final class Findings {

    private Findings() {}

    public static Component table(SolveResponse.Table report) {
        NativeTable table = new NativeTable();
        table.setCaptionText(Figures.ofReport(report.title()));
        table.getHead()
                .add(new NativeTableRow(report.columns().stream()
                        .map(Figures::ofReport)
                        .map(NativeTableHeaderCell::new)
                        .toArray(Component[]::new)));
        report.rows()
                .forEach(row -> table.getBody()
                        .add(new NativeTableRow(row.stream()
                                .map(Figures::ofReport)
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
}
