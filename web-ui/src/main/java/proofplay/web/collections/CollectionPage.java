package proofplay.web.people;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.function.IntConsumer;
import proofplay.api.wire.community.LevelCollection;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;

/** One collection, in its order. Its owner can rearrange it. */
@Route(value = "collections/:id", layout = Frame.class)
@AnonymousAllowed
public class CollectionPage extends Screen {
    CollectionPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        LevelCollection collection = api().collections().get(address.part("id"));
        String id = collection.id();
        Div line = box("row", new Span(new Text("A collection by "), Parts.member(collection.owner())));
        if (visitor.is(collection.owner())) {
            line.add(button(
                    "Edit",
                    () -> CollectionsPage.describe(
                            "Edit collection",
                            new LevelCollection.Edit(collection.title(), collection.description(), collection.shared()),
                            edit -> {
                                api().collections().change(id, edit);
                                Parts.refresh();
                            })));
            if (collection.builtIn() == null) {
                line.add(quiet(
                        "Delete",
                        () -> Form.ask(
                                "Delete this collection?",
                                "Delete",
                                () -> {
                                    api().collections().delete(id);
                                    Parts.go("/collections");
                                },
                                muted("Its levels stay where they are."))));
            }
        }
        add(
                box("stack tight", heading(collection.title()), line, text("prose", collection.description())),
                new PagedList<>(
                        "gallery",
                        cursor -> api().collections().items(id, cursor),
                        item -> place(collection, item),
                        "Nothing here yet. Add levels from their pages."));
    }

    private Component place(LevelCollection collection, LevelCollection.Item item) {
        int position = item.position();
        Div controls = box("row", text("rank", String.valueOf(position)));
        if (visitor.is(collection.owner())) {
            IntConsumer move = to -> {
                api().collections().move(collection.id(), item.id(), to);
                Parts.refresh();
            };
            if (position > 1) {
                controls.add(quiet("←", "Move level " + position + " earlier", () -> move.accept(position - 1)));
            }
            if (position < collection.size()) {
                controls.add(quiet("→", "Move level " + position + " later", () -> move.accept(position + 1)));
            }
            controls.add(quiet("Remove", "Remove level " + position, () -> {
                api().collections().remove(collection.id(), item.id());
                Parts.refresh();
            }));
        }
        return box(
                "stack tight place",
                item.level() == null ? text("empty", "This level is no longer available.") : Cards.card(item.level()),
                controls);
    }
}
