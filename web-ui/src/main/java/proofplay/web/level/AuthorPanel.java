package proofplay.web.level;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import proofplay.api.wire.LevelSummary;
import proofplay.web.art.ArtPage;
import proofplay.web.edge.Visitor;
import proofplay.web.editor.Drafts;
import proofplay.web.parts.Form;
import proofplay.web.parts.LossList;
import proofplay.web.parts.Parts;
import proofplay.web.studio.DetailsFields;
import proofplay.web.studio.SettingsFields;

/** What only a level's author can do with it. */
final class AuthorPanel extends Div {
    private final Visitor visitor;
    private final LevelSummary level;

    AuthorPanel(Visitor visitor, LevelSummary level) {
        this.visitor = visitor;
        this.level = level;
        setClassName("panel");
        SettingsFields settings = new SettingsFields(level.visibility(), level.licence(), true);
        Div more = box(
                "row",
                link("/publish/" + level.id(), tr("Upload a new version")),
                link("/studio?level=" + level.id(), tr("Daily figures")));
        Div edits = box("row");
        if (level.version() != null) {
            more.add(link(ArtPage.of(level.id(), level.version()), tr("Art")));
            edits.add(
                    button(tr("Edit details"), this::editDetails),
                    button(tr("Edit the board"), () -> Drafts.revise(visitor.api(), level)));
        }
        if (level.hidden()) {
            more.add(link("/standing", tr("See why it is hidden, or appeal")));
        }
        add(
                box(
                        "row spread",
                        new H2(tr("Your level")),
                        Parts.styled("quiet danger", quiet(tr("Delete"), tr("Delete this level"), this::delete))),
                edits,
                more,
                new Form(
                        tr("Save settings"),
                        () -> {
                            visitor.api().authoring().change(level.id(), settings.changes());
                            Parts.refresh();
                            Parts.toast(tr("Saved."));
                        },
                        settings));
    }

    private void editDetails() {
        DetailsFields fields = new DetailsFields();
        fields.show(level.title(), level.description(), level.tags());
        Form.ask(
                tr("Edit the details"),
                tr("Save details"),
                () -> {
                    visitor.api().authoring().edit(level.id(), fields.changes());
                    Parts.refresh();
                },
                fields,
                text("muted small", tr("Leaderboards, par and art stay. The old words are kept under Versions.")));
    }

    private void delete() {
        Form.ask(
                tr("Delete this level?"),
                tr("Delete for ever"),
                () -> {
                    visitor.api().authoring().delete(level.id(), true);
                    Parts.go("/studio");
                },
                new LossList(visitor.api().authoring().losses(level.id())),
                muted(
                        tr(
                                "This cannot be undone. To take the level out of sight and keep all that it has, set it to Withdrawn instead.")));
    }
}
