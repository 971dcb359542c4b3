package proofplay.web.art;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Objects;
import proofplay.api.client.Artwork;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.art.ArtStatus;
import proofplay.view.Looks;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Polls;

/** Where an author gives a version its art, and follows its check. */
@Route(value = "levels/:id/art", layout = Frame.class)
@PermitAll
public class ArtPage extends Screen {
    ArtPage(Visitor visitor) {
        super(visitor);
    }

    /** The page's address. */
    public static String of(String level, int version) {
        return "/levels/" + level + "/art?version=" + version;
    }

    @Override
    protected void show(Address address) {
        LevelSummary level = api().level(address.part("id"));
        int version = address.query("version").matches("\\d{1,9}")
                ? Integer.parseInt(address.query("version"))
                : Objects.requireNonNullElse(level.version(), 1);
        Artwork artwork = api().art(level.id(), version);
        ArtStatus art = artwork.status();

        Div present = panel(tr("What players see"), status(art, artwork));
        if (!art.pack().images().isEmpty()) {
            // The address changes with the art, or the browser would keep the picture that it has.
            Image picture = Cards.picture(level.id(), version, tr("The level in its art"));
            picture.setSrc(picture.getSrc() + "?art=" + art.hashCode());
            present.add(picture);
        }
        present.add(new ArtSheet(level.id(), version, art));
        add(
                box(
                        "stack tight",
                        heading(tr("Art for {0}", level.title())),
                        box(
                                "row",
                                muted(tr("Version {0}", version)),
                                link("/levels/" + level.id(), tr("Back to the level")))),
                box(
                        "columns wide-left",
                        present,
                        art.removed()
                                ? box("panel", link("/standing", tr("See why the art was removed, or appeal")))
                                : box(
                                        "stack",
                                        visitor.is(level.author()) ? changes(level, version, art) : new Div(),
                                        guide(level))));
    }

    private static Div status(ArtStatus art, Artwork artwork) {
        Div row = box("row");
        switch (art.status()) {
            case NONE -> {}
            case READY -> row.add(text("badge good", tr("Checked")));
            case REJECTED ->
                row.add(
                        text("badge warm", tr("Last upload rejected")),
                        text("error whole", String.valueOf(art.reason())));
            case PENDING -> {
                row.add(text("badge", tr("Being checked…")));
                Polls.await(row, () -> true);
                Polls.listen(row, () -> {
                    if (artwork.status().status() != ArtStatus.State.PENDING) {
                        Parts.refresh();
                    }
                });
            }
        }
        art.warnings().forEach(warning -> row.add(text("muted whole", warning)));
        return row;
    }

    private Div changes(LevelSummary level, int version, ArtStatus art) {
        Artwork artwork = api().art(level.id(), version);
        ArtPicker picker = new ArtPicker(tr("Upload art"));
        Div more = box("row");
        if (version > 1 && !api().art(level.id(), version - 1).pack().images().isEmpty()) {
            more.add(button(tr("Use the art of version {0}", version - 1), () -> {
                artwork.copyFrom(version - 1);
                Parts.refresh();
            }));
        }
        if (!art.pack().images().isEmpty()) {
            more.add(button(
                    tr("Take the art off"),
                    () -> Form.ask(tr("Delete this version's art?"), tr("Delete"), () -> {
                        artwork.detach();
                        Parts.refresh();
                    })));
        }
        Runnable send = () -> picker.zip()
                .ifPresentOrElse(
                        zip -> {
                            artwork.attach(zip);
                            Parts.refresh();
                        },
                        () -> Parts.toast(tr("Choose the art first.")));
        return box("panel", new Form(tr("Attach"), send, picker), more);
    }

    private static Div guide(LevelSummary level) {
        return panel(
                tr("What a pack holds"),
                text(
                        "prose",
                        tr(
                                "background.png, and sprites.png with a TexturePacker atlas, sprites.json. Either is enough.")),
                text(
                        "prose",
                        tr(
                                "Add variants in JPEG, DDS, PVR, ASTC, KTX, Basis or crunch, and with @2x in the name for dense screens: each player downloads only the one that suits their machine. Art never changes a score.")),
                muted(tr(
                        "{0} draws these sprites: {1}.",
                        Cards.game(level).name(),
                        String.join(", ", Looks.of(Cards.game(level)).sprites()))));
    }
}
