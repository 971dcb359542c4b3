package proofplay.view.editor;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import proofplay.view.Canvas;
import proofplay.view.Icon;
import proofplay.view.Palette;
import proofplay.view.edit.Tool;
import proofplay.view.input.Navigation.Box;

/** What a press on the level does: one of the game's tools, or one of the editor's own. */
sealed interface Instrument {
    record Select() implements Instrument {}

    record Erase() implements Instrument {}

    /** Puts down what was copied, once. */
    record Paste() implements Instrument {}

    record TestFrom() implements Instrument {}

    record Brush(Tool tool) implements Instrument {}

    static List<Instrument> palette(Work work) {
        List<Instrument> all = new ArrayList<>(List.of(new Select(), new Erase()));
        work.bench().tools(work.sketch()).forEach(tool -> all.add(new Brush(tool)));
        if (work.bench().startsAnywhere()) {
            all.add(new TestFrom());
        }
        return all;
    }

    default String name() {
        return switch (this) {
            case Select select -> tr("Select");
            case Erase erase -> tr("Erase");
            case Paste paste -> tr("Paste");
            case TestFrom from -> tr("Test from here");
            case Brush brush -> brush.tool().name();
        };
    }

    default String help() {
        return switch (this) {
            case Select select -> tr("Drag a piece to move it, or drag a box around several.");
            case Erase erase -> tr("Drag over pieces to remove them.");
            case Paste paste -> tr("Press where the copy is to go.");
            case TestFrom from -> tr("Press where the run is to begin.");
            case Brush brush -> brush.tool().help();
        };
    }

    default void paint(Canvas canvas, Box tile) {
        if (this instanceof Brush brush) {
            brush.tool().picture().paint(canvas, tile);
        } else {
            Icon icon = this instanceof Select ? Icon.SELECT : this instanceof Erase ? Icon.ERASE : Icon.PLAY;
            icon.paint(canvas, tile.centerX(), tile.centerY(), tile.width() * 0.56f, Palette.TEXT);
        }
    }
}
