package proofplay.view.editor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import proofplay.view.Session;
import proofplay.view.edit.Change;
import proofplay.view.edit.Part;
import proofplay.view.edit.Sketch;
import proofplay.view.edit.Spot;
import proofplay.view.edit.Tool;
import proofplay.view.input.Navigation.Box;
import proofplay.view.sound.Sound;
import proofplay.view.sound.Tone;

/** Turns the hand's presses and drags into edits. A pointer and a cursor make the same ones. A drag is shown as it goes, and is one step to undo. */
final class Gestures {
    /** What the held button is doing. */
    enum Drag {
        NONE,
        BOX,
        MOVE,
        RESIZE,
        PAINT,
        SPAN,
        ERASE
    }

    private static final Sound PLACE =
            Sound.of(Tone.of(Tone.Wave.TRIANGLE, 420, 0.09f).slideTo(640).volume(0.3f));
    private static final Sound REMOVE =
            Sound.of(Tone.of(Tone.Wave.TRIANGLE, 380, 0.12f).slideTo(150).volume(0.3f));

    /** The most places that one jump of the hand is followed through. */
    private static final int LONGEST_TRACK = 200;

    private final Document document;
    private final Hand hand;
    private final Session session;
    private final Consumer<String> refuse;
    private final Consumer<Spot> testFrom;
    private int tool;
    private boolean pasting;
    private Drag drag = Drag.NONE;
    private Instrument held = new Instrument.Select();
    private Spot from = new Spot(0, 0);
    private Spot last = from;
    private float fromX;
    private float fromY;
    private float lastX;
    private float lastY;
    private Change.@Nullable Made preview;

    Gestures(Document document, Hand hand, Session session, Consumer<String> refuse, Consumer<Spot> testFrom) {
        this.document = document;
        this.hand = hand;
        this.session = session;
        this.refuse = refuse;
        this.testFrom = testFrom;
    }

    /** The place in the palette, which can grow and shrink with the level. */
    int tool() {
        return pasting ? -1 : tool;
    }

    void takeTool(int place) {
        cancel();
        tool = place;
        pasting = false;
    }

    Instrument instrument() {
        List<Instrument> palette = Instrument.palette(document.work());
        tool = Math.min(tool, palette.size() - 1);
        return pasting ? new Instrument.Paste() : palette.get(tool);
    }

    Drag drag() {
        return drag;
    }

    /** Where the drag began. */
    Spot from() {
        return from;
    }

    /** The sketch as the drag would leave it. */
    Sketch sketch() {
        return preview == null ? document.sketch() : preview.sketch();
    }

    Set<Part> chosen() {
        return preview == null ? document.chosen() : preview.chosen();
    }

    /** What the drag encloses. */
    Box box() {
        return new Box(
                Math.min(fromX, hand.x()),
                Math.min(fromY, hand.y()),
                Math.abs(hand.x() - fromX),
                Math.abs(hand.y() - fromY));
    }

    void down() {
        cancel();
        if (!document.isDrawn()) {
            return;
        }
        from = hand.spot();
        last = from;
        fromX = hand.x();
        fromY = hand.y();
        lastX = fromX;
        lastY = fromY;
        held = instrument();
        switch (held) {
            case Instrument.Paste paste -> pasteHere();
            case Instrument.TestFrom test -> testFrom.accept(from);
            case Instrument.Erase erase -> {
                drag = Drag.ERASE;
                erase();
            }
            case Instrument.Select select -> drag = take().orElse(Drag.BOX);
            case Instrument.Brush brush -> {
                Tool.Stroke stroke = brush.tool().stroke();
                Drag own = stroke == Tool.Stroke.PAINT || stroke == Tool.Stroke.COVER ? Drag.PAINT : Drag.SPAN;
                Change first = brush.tool().brush().apply(document.sketch(), from, from);
                boolean covers = stroke == Tool.Stroke.COVER
                        && first instanceof Change.Made made
                        && !made.sketch().equals(document.sketch());
                drag = covers || stroke == Tool.Stroke.JOIN ? own : take().orElse(own);
                if (drag == own) {
                    show(first);
                }
            }
        }
    }

    /** Call when the hand may have moved. */
    void moved() {
        Spot to = hand.spot();
        if (drag == Drag.ERASE) {
            eraseAlong();
        } else if (!to.equals(last)) {
            switch (drag) {
                case MOVE -> show(document.sketch().move(document.chosen(), to.x() - from.x(), to.y() - from.y()));
                case RESIZE ->
                    document.chosen().forEach(part -> show(document.sketch().resize(part, to)));
                case PAINT -> paintAlong(to);
                case SPAN -> {
                    preview = null;
                    brush(document.sketch(), to);
                }
                case NONE, BOX, ERASE -> {}
            }
        }
        last = to;
    }

    void up() {
        moved();
        if (drag == Drag.BOX) {
            Box box = box();
            Set<Part> chosen = new LinkedHashSet<>(isAdding() ? document.chosen() : Set.of());
            document.sketch().parts().stream().filter(part -> part.isMetBy(box)).forEach(chosen::add);
            document.choose(chosen);
        } else if (preview != null) {
            commit(preview, drag == Drag.ERASE ? REMOVE : PLACE);
        }
        cancel();
    }

    void cancel() {
        drag = Drag.NONE;
        preview = null;
    }

    /** Gives up the drag, the paste or the selection, and says whether there was one. */
    boolean letGo() {
        boolean busy = drag != Drag.NONE || pasting;
        boolean any = busy || !document.chosen().isEmpty();
        if (!busy) {
            document.choose(Set.of());
        }
        cancel();
        pasting = false;
        return any;
    }

    /** Deletes the selection, or with none, what is under the hand. */
    void delete() {
        cancel();
        if (document.chosen().isEmpty()) {
            deleteUnderHand();
        } else {
            commit(Change.to(document.sketch().without(document.chosen())), REMOVE);
        }
    }

    void deleteUnderHand() {
        hand.part(document.sketch())
                .ifPresent(part -> commit(Change.to(document.sketch().without(Set.of(part))), REMOVE));
    }

    /** The next press puts the copy down. */
    void armPaste() {
        cancel();
        pasting = document.clip().isPresent();
    }

    /** A copy that does not fit here stays in the hand. */
    void pasteHere() {
        armPaste();
        Spot at = hand.spot();
        document.clip()
                .filter(clip -> hand.isPresent())
                .ifPresent(clip -> pasting = !commit(
                        document.sketch()
                                .paste(
                                        clip.source(),
                                        clip.parts(),
                                        at.x() - clip.anchor().x(),
                                        at.y() - clip.anchor().y()),
                        PLACE));
    }

    /** Takes hold of what is under the hand, if anything is. */
    private Optional<Drag> take() {
        if (hand.gripped().isPresent()) {
            return Optional.of(Drag.RESIZE);
        }
        return hand.part(document.sketch()).map(part -> {
            Set<Part> chosen =
                    new LinkedHashSet<>(isAdding() || document.chosen().contains(part) ? document.chosen() : Set.of());
            if (!chosen.add(part) && isAdding()) {
                chosen.remove(part);
            }
            document.choose(chosen);
            return Drag.MOVE;
        });
    }

    private void paintAlong(Spot to) {
        int grid = document.work().bench().grid();
        int steps = Math.min(LONGEST_TRACK, Math.max(Math.abs(to.x() - last.x()), Math.abs(to.y() - last.y())) / grid);
        for (int step = 1; step <= steps; step++) {
            float part = (float) step / steps / grid;
            brush(
                    sketch(),
                    new Spot(
                            last.x() + Math.round((to.x() - last.x()) * part) * grid,
                            last.y() + Math.round((to.y() - last.y()) * part) * grid));
        }
    }

    private void brush(Sketch on, Spot to) {
        if (held instanceof Instrument.Brush brush) {
            show(brush.tool().brush().apply(on, from, to));
        }
    }

    /** A quick hand leaves no gaps. */
    private void eraseAlong() {
        float dx = hand.x() - lastX;
        float dy = hand.y() - lastY;
        int steps = Math.min(LONGEST_TRACK, (int)
                (Math.hypot(dx, dy) * 2 / document.work().bench().grid()));
        if (steps > 0) {
            Box way = new Box(Math.min(lastX, hand.x()), Math.min(lastY, hand.y()), Math.abs(dx), Math.abs(dy));
            remove(sketch().parts().stream()
                    .filter(part -> part.box().overlaps(way)
                            && IntStream.range(1, steps)
                                    .anyMatch(step ->
                                            part.distance(lastX + dx * step / steps, lastY + dy * step / steps) == 0))
                    .collect(Collectors.toSet()));
            lastX = hand.x();
            lastY = hand.y();
            erase();
        }
    }

    private void erase() {
        hand.part(sketch()).ifPresent(part -> remove(Set.of(part)));
    }

    private void remove(Set<Part> parts) {
        if (!parts.isEmpty()) {
            show(Change.to(sketch().without(parts)));
        }
    }

    /** What is refused leaves the drag as it last could be. */
    private void show(Change change) {
        switch (change) {
            case Change.Made made -> {
                preview = made;
                refuse.accept("");
            }
            case Change.Refused refused -> refuse.accept(refused.why());
        }
    }

    private boolean commit(Change change, Sound sound) {
        boolean changed = document.apply(change);
        if (changed) {
            session.speaker().play(sound);
        }
        return changed;
    }

    private boolean isAdding() {
        return session.controls().held(EditorBinds.ADD);
    }
}
