package proofplay.web.art;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtStatus;
import proofplay.web.parts.Parts;

/** Every file of a version's art. Each has its own picture, since the variants of an image need not show the same. */
public final class ArtSheet extends Div {
    public ArtSheet(String level, int version, ArtStatus art) {
        setClassName("stack");
        if (art.removed()) {
            add(box(
                    "row",
                    text("badge warm", tr("Removed by a moderator")),
                    muted(tr("Players see the game's own look."))));
        }
        Div gallery = box("gallery");
        for (ArtPack.Image image : art.pack().images()) {
            for (ArtPack.Variant variant : image.variants()) {
                if (!variant.derived()) {
                    gallery.add(card("/media/levels/" + level + "/versions/" + version + "/art/files/", variant));
                }
            }
        }
        add(art.pack().images().isEmpty() ? muted(tr("This version has no art.")) : gallery);
    }

    private static Div card(String files, ArtPack.Variant variant) {
        Image picture = Parts.styled("picture", new Image(files + variant.preview(), variant.file()));
        picture.getStyle().set("object-fit", "contain");
        String format = variant.format().equals("rgba") ? variant.container() : variant.format();
        return box(
                "card",
                picture,
                box(
                        "caption",
                        text("title", variant.file()),
                        muted("%s · %d × %d · %d KiB"
                                .formatted(
                                        format,
                                        variant.width(),
                                        variant.height(),
                                        Math.ceilDiv(variant.bytes(), 1024)))));
    }
}
