package proofplay.view.packaged;

import static proofplay.view.Texts.tr;

import proofplay.rules.packaged.Grid;
import proofplay.view.edit.Part;
import proofplay.view.input.Navigation.Box;

/** One plain sign in one cell. */
record SignPart(int x, int y, char sign, String name) implements Part {
    static SignPart of(Grid grid, int x, int y, char sign) {
        return new SignPart(
                x, y, sign, grid.find(sign).map(known -> tr(known.name())).orElseGet(() -> String.valueOf(sign)));
    }

    @Override
    public Box box() {
        return new Box(x - 0.5f, y - 0.5f, 1, 1);
    }

    /** Cells touch, so one is selected only by its middle part. */
    @Override
    public boolean isMetBy(Box dragged) {
        return box().grow(-0.2f).overlaps(dragged);
    }
}
