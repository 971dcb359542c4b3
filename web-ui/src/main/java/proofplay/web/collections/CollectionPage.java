package proofplay.web.collections;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.function.IntConsumer;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.Stage;
import proofplay.api.wire.moderation.Subject;
import proofplay.view.Looks;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.moderation.Reporting;
import proofplay.web.parts.Address;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Preview;

/** One collection, in its order, to be played as a pack. Its owner can rearrange it. */
@Route(value = "collections/:id", layout = Frame.class)
@AnonymousAllowed
public class CollectionPage extends Screen {
    CollectionPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        LevelCollection collection = api().collections().get(address.part("id"));
        CollectionProgress progress = CollectionProgress.of(api(), collection);
        Stage first = progress.tally().first();
        String name = CollectionWords.name(collection);
        String title = CollectionWords.title(collection);
        String description = Campaign.gameOf(collection)
                .map(game -> Looks.of(game).tagline())
                .orElse(collection.description());
        Div line = box("row", Parts.sentence(tr("A collection by {0}"), Parts.member(collection.owner())));
        if (visitor.is(collection.owner())) {
            offerChanges(collection, line);
        } else if (collection.shared()) {
            if (Campaign.gameOf(collection).isEmpty()) {
                line.add(Reporting.buttons(
                        visitor, new Subject(Subject.Kind.COLLECTION, collection.id()), collection.owner()));
            }
            // Its owner alone also sees its unlisted levels, so their page is not the public one.
            describe(new Preview(
                    "/collections/" + name,
                    title,
                    tr("A collection by {0}", collection.owner()) + ". " + description,
                    first == null || visitor.me().isPresent()
                            ? null
                            : Preview.pictureOf(first.level(), first.version())));
        }
        add(box("stack tight", heading(title), line, text("prose", description)));
        progress.panel().ifPresent(this::add);
        add(new PagedList<>(
                address,
                "levels",
                "gallery",
                cursor -> api().collections().items(collection.id(), cursor),
                item -> place(collection, item),
                tr("Nothing here yet. Add levels from their pages.")));
    }

    private void offerChanges(LevelCollection collection, Div line) {
        line.add(button(
                tr("Edit"),
                () -> CollectionsPage.ask(
                        tr("Edit collection"),
                        () -> {
                            LevelCollection stored = api().collections().get(collection.id());
                            return new LevelCollection.Edit(stored.title(), stored.description(), stored.shared());
                        },
                        edit -> {
                            api().collections().change(collection.id(), edit);
                            Parts.refresh();
                        })));
        if (collection.builtIn() == null) {
            line.add(quiet(
                    tr("Delete"),
                    () -> Form.ask(
                            tr("Delete this collection?"),
                            tr("Delete"),
                            () -> {
                                api().collections().delete(collection.id());
                                Parts.go("/collections");
                            },
                            muted(tr("Its levels stay where they are.")))));
        }
    }

    private Component place(LevelCollection collection, LevelCollection.Item item) {
        int position = item.position();
        LevelSummary level = item.level();
        Div place = box(
                "stack tight place",
                level == null
                        ? text("empty", tr("This level is not public."))
                        : Cards.card(
                                level, position + ". ", "?pack=" + CollectionWords.name(collection), item.medal()));
        if (visitor.is(collection.owner())) {
            Div controls = box("row");
            IntConsumer move = to -> {
                api().collections().move(collection.id(), item.id(), to);
                Parts.refresh();
            };
            if (position > 1) {
                controls.add(quiet("←", tr("Move level {0} earlier", position), () -> move.accept(position - 1)));
            }
            if (position < collection.size()) {
                controls.add(quiet("→", tr("Move level {0} later", position), () -> move.accept(position + 1)));
            }
            controls.add(quiet(tr("Remove"), tr("Remove level {0}", position), () -> {
                api().collections().remove(collection.id(), item.id());
                Parts.refresh();
            }));
            place.add(controls);
        }
        return place;
    }
}
