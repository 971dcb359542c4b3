package proofplay.web.people;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.primary;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Objects;
import java.util.function.Consumer;
import proofplay.api.wire.community.LevelCollection;
import proofplay.rules.LevelInfo;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** One's own collections. */
@Route(value = "collections", layout = Frame.class)
@PermitAll
public class CollectionsPage extends Screen {
    CollectionsPage(Visitor visitor) {
        super(visitor);
    }

    static Component entry(LevelCollection collection) {
        return box(
                "row entry",
                link("/collections/" + collection.id(), collection.title()),
                text("muted end", Words.count(collection.size(), "level") + (collection.shared() ? "" : " · private")));
    }

    /** Asks for a collection's title, description and audience, starting from {@code present}. */
    static void describe(String question, LevelCollection.Edit present, Consumer<LevelCollection.Edit> save) {
        TextField title = Form.line("Title", LevelInfo.MAX_TITLE);
        TextArea description = Form.lines("Description", 1000);
        Checkbox shared = new Checkbox("Show it on my profile", Boolean.TRUE.equals(present.shared()));
        title.setValue(present.title());
        description.setValue(Objects.toString(present.description(), ""));
        Form.ask(
                question,
                "Save",
                () -> save.accept(
                        new LevelCollection.Edit(title.getValue(), description.getValue(), shared.getValue())),
                title,
                description,
                shared);
    }

    @Override
    protected void show(Address address) {
        add(
                box(
                        "row spread",
                        heading("Your collections"),
                        primary(
                                "New collection",
                                () -> describe(
                                        "New collection",
                                        new LevelCollection.Edit("", "", true),
                                        edit -> Parts.go("/collections/"
                                                + api().collections()
                                                        .create(edit)
                                                        .id())))),
                new PagedList<>("panel list", cursor -> api().collections().mine(null), CollectionsPage::entry, ""));
    }
}
