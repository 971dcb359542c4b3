package proofplay.web.collections;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.primary;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.SharedCollection;
import proofplay.rules.LevelInfo;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Edited;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Preview;
import proofplay.web.parts.Words;

/** One's own collections, the campaigns, and those that members share. */
@Route(value = "collections", layout = Frame.class)
@AnonymousAllowed
public class CollectionsPage extends Screen {
    CollectionsPage(Visitor visitor) {
        super(visitor);
    }

    /** Asks for a collection's title, description and audience, starting from those that are stored. */
    static void ask(String question, Supplier<LevelCollection.Edit> stored, Consumer<LevelCollection.Edit> save) {
        LevelCollection.Edit present = stored.get();
        TextField title = Form.line(tr("Title"), LevelInfo.MAX_TITLE);
        TextArea description = Form.lines(tr("Description"), 1000);
        Checkbox shared = new Checkbox(
                tr("Share it, on my profile and under Collections"), Boolean.TRUE.equals(present.shared()));
        title.setValue(present.title());
        description.setValue(Objects.toString(present.description(), ""));
        Edited<String> editedTitle = new Edited<>(title::getValue);
        Edited<String> editedDescription = new Edited<>(description::getValue);
        Edited<Boolean> editedShared = new Edited<>(shared::getValue);
        Form.ask(
                question,
                tr("Save"),
                () -> {
                    LevelCollection.Edit now = stored.get();
                    save.accept(new LevelCollection.Edit(
                            editedTitle.over(now.title()),
                            editedDescription.over(Objects.toString(now.description(), "")),
                            editedShared.over(Boolean.TRUE.equals(now.shared()))));
                },
                title,
                description,
                shared);
    }

    @Override
    protected void show(Address address) {
        String about = tr("A collection plays as a pack: each win leads to its next level.");
        describe(new Preview("/collections", tr("Collections"), about, null));
        add(box("stack tight", heading(tr("Collections")), muted(about)));
        if (visitor.me().isPresent()) {
            add(box(
                    "panel",
                    box(
                            "row spread",
                            new H2(tr("Your collections")),
                            primary(
                                    tr("New collection"),
                                    () -> ask(
                                            tr("New collection"),
                                            () -> new LevelCollection.Edit("", "", true),
                                            edit -> Parts.go("/collections/"
                                                    + api().collections()
                                                            .create(edit)
                                                            .id())))),
                    Parts.list("list", api().collections().mine(null).items(), CollectionWords::entry, "")));
        }
        add(
                Campaign.cards(Campaign.all(api())),
                new H2(tr("Shared by members")),
                new PagedList<>(
                        address,
                        "shared",
                        "gallery",
                        cursor -> api().collections().shared(cursor),
                        CollectionsPage::card,
                        tr("No member has shared a collection yet.")));
    }

    private static Component card(SharedCollection shared) {
        LevelCollection collection = shared.collection();
        return Parts.styled(
                "card",
                new Anchor(
                        "/collections/" + collection.id(),
                        Cards.smallPicture(shared.coverLevel(), shared.coverVersion()),
                        box(
                                "caption",
                                Cards.title(CollectionWords.title(collection)),
                                Cards.byline(collection.owner()),
                                box("facts", new Span(Words.levels(collection.size()))))));
    }
}
