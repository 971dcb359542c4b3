package proofplay.web.level;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.link;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import proofplay.api.wire.LevelSummary;
import proofplay.web.art.ArtPage;
import proofplay.web.edge.Visitor;
import proofplay.web.editor.Drafts;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;
import proofplay.web.studio.SettingsFields;

/** What only a level's author can do with it. */
final class AuthorPanel extends Div {
    AuthorPanel(Visitor visitor, LevelSummary level) {
        setClassName("panel");
        SettingsFields settings = new SettingsFields(level.visibility(), level.licence(), true);
        Div more = box(
                "row",
                link("/publish/" + level.id(), "Upload a new version"),
                link("/studio?level=" + level.id(), "Daily figures"));
        if (level.version() != null) {
            more.add(link(ArtPage.of(level.id(), level.version()), "Art"));
            more.addComponentAsFirst(button("Edit", () -> Drafts.revise(visitor.api(), level)));
        }
        if (level.hidden()) {
            more.add(link("/standing", "See why it is hidden, or appeal"));
        }
        add(
                new H2("Your level"),
                more,
                new Form(
                        "Save settings",
                        () -> {
                            visitor.api().authoring().change(level.id(), settings.value(null));
                            Parts.refresh();
                            Parts.toast("Saved.");
                        },
                        settings));
    }
}
