package proofplay.view.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.edit.Marks;
import proofplay.view.edit.Part;
import proofplay.view.edit.Problem;
import proofplay.view.edit.Spot;
import proofplay.view.edit.Tool;
import proofplay.view.edit.Viewport;
import proofplay.view.input.Navigation.Box;

/** Draws the level, and over it the selection, the problems, the drag and the hand. */
record StagePainter(Canvas canvas, Stage stage, Document document) {
    /** More would only hide each other. */
    private static final int MOST_LABELS = 4;

    void paint(List<Problem> problems) {
        Viewport view = stage.view;
        Gestures gestures = stage.gestures;
        Hand hand = stage.hand;
        document.work().bench().paint(canvas, view, gestures.sketch(), hand.isPresent() ? hand.spot() : null);
        Box seen = view.seen();
        for (Part part : gestures.chosen()) {
            if (part.box().overlaps(seen)) {
                part.outline(canvas, view, Palette.AMBER);
                part.grip().filter(grip -> gestures.chosen().size() == 1).ifPresent(grip -> {
                    canvas.circle(view.screenX(grip.x()), view.screenY(grip.y()), 8, Palette.NIGHT);
                    canvas.circle(view.screenX(grip.x()), view.screenY(grip.y()), 6, Palette.AMBER);
                });
            }
        }
        if (gestures.drag() == Gestures.Drag.NONE) {
            problems(problems);
        }
        if (hand.isPresent()) {
            hand();
        }
    }

    private void problems(List<Problem> problems) {
        Viewport view = stage.view;
        Set<String> said = new HashSet<>();
        for (Problem problem : problems) {
            Part part = problem.part();
            if (part != null && part.box().overlaps(view.seen())) {
                part.outline(canvas, view, Palette.ALARM);
                if (said.size() < MOST_LABELS && said.add(problem.words())) {
                    Box box = view.onScreen(part.box());
                    Marks.label(
                            canvas,
                            view.area(),
                            problem.words(),
                            box.centerX(),
                            part.isLine() ? box.centerY() : box.y() - 4,
                            Palette.ALARM);
                }
            }
        }
    }

    private void hand() {
        Viewport view = stage.view;
        Gestures gestures = stage.gestures;
        Spot spot = stage.hand.spot();
        float x = view.screenX(spot.x());
        float y = view.screenY(spot.y());
        Instrument instrument = gestures.instrument();
        boolean joins =
                instrument instanceof Instrument.Brush brush && brush.tool().stroke() == Tool.Stroke.JOIN;
        if (gestures.drag() == Gestures.Drag.BOX) {
            Box box = view.onScreen(gestures.box());
            canvas.rect(box.x(), box.y(), box.width(), box.height(), 0, Palette.fade(Palette.AMBER, 0.14f));
            Marks.frame(canvas, box, Palette.AMBER);
        } else if (gestures.drag() == Gestures.Drag.SPAN && joins) {
            canvas.line(
                    view.screenX(gestures.from().x()),
                    view.screenY(gestures.from().y()),
                    view.screenX(stage.hand.x()),
                    view.screenY(stage.hand.y()),
                    2,
                    Palette.fade(Palette.TEXT, 0.7f));
        } else if (instrument instanceof Instrument.Paste) {
            document.clip().ifPresent(clip -> copy(clip, spot));
        } else if (gestures.drag() == Gestures.Drag.NONE) {
            stage.hand
                    .part(gestures.sketch())
                    .ifPresentOrElse(
                            part -> part.outline(
                                    canvas,
                                    view,
                                    instrument instanceof Instrument.Erase
                                            ? Palette.ALARM
                                            : Palette.fade(Palette.TEXT, 0.55f)),
                            () -> {
                                if (!(instrument instanceof Instrument.Select)) {
                                    canvas.circle(x, y, 3, Palette.TEXT);
                                    Box tile = new Box(x + 12, y + 12, 32, 32);
                                    canvas.rect(
                                            tile.x(),
                                            tile.y(),
                                            tile.width(),
                                            tile.height(),
                                            8,
                                            Palette.fade(Palette.PANEL, 0.85f));
                                    instrument.paint(canvas, tile);
                                }
                            });
        }
        if (stage.hand.isCursor()) {
            float half = Math.max(11, document.work().bench().grid() * view.scale() / 2);
            Marks.corners(canvas, x, y, half, 5, Palette.NIGHT);
            Marks.corners(canvas, x, y, half, 2.5f, Palette.CYAN);
        }
    }

    private void copy(Document.Clip clip, Spot at) {
        Box seen = stage.view.seen();
        for (Part part : clip.parts()) {
            Box box = part.box();
            Box moved = new Box(
                    box.x() + at.x() - clip.anchor().x(),
                    box.y() + at.y() - clip.anchor().y(),
                    box.width(),
                    box.height());
            if (moved.overlaps(seen) && !part.isLine()) {
                Marks.frame(canvas, stage.view.onScreen(moved), Palette.fade(Palette.CYAN, 0.8f));
            }
        }
    }
}
