package proofplay.web.editor;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.primary;
import static proofplay.web.parts.Parts.quiet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import proofplay.api.wire.Draft;
import proofplay.rules.Games;
import proofplay.view.Looks;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** Where a new level begins, and where unfinished ones wait. */
@Route(value = "editor", layout = Frame.class)
@PermitAll
public class DraftsPage extends Screen {
    DraftsPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        Div games = box("games");
        Games.all()
                .forEach(game -> games.add(panel(
                        game.name(),
                        muted(Looks.of(game).tagline()),
                        box("row", primary(tr("New {0} level", game.name()), () -> Drafts.fresh(api(), game))))));
        add(
                heading(tr("Create")),
                games,
                panel(
                        tr("Your drafts"),
                        new PagedList<>(
                                "list",
                                cursor -> api().authoring().drafts(),
                                this::entry,
                                tr("What you start here is saved as you work."))));
    }

    private Component entry(Draft draft) {
        String title = draft.title().isEmpty() ? tr("Untitled") : draft.title();
        return box(
                "row entry",
                link("/editor/" + draft.id(), title),
                muted(tr("saved {0}", Words.ago(draft.savedAt()))),
                box(
                        "end",
                        quiet(
                                tr("Delete"),
                                tr("Delete {0}", title),
                                () -> Form.ask(tr("Delete this draft?"), tr("Delete"), () -> {
                                    api().authoring().deleteDraft(draft.id());
                                    Parts.refresh();
                                }))));
    }
}
