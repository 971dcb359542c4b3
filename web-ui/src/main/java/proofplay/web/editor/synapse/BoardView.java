package proofplay.web.editor.synapse;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;

import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proofplay.rules.synapse.Slot;
import proofplay.view.synapse.BoardLayout;
import proofplay.view.synapse.BoardPainter;
import proofplay.web.parts.SvgCanvas;

/** A board's picture under a grid of real buttons, so that it works by pointer, keyboard and screen reader alike. */
@JavaScript("context://scripts/grid.js")
final class BoardView extends Div {
    private static final int CELL = 80;
    private static final int MARGIN = 16;

    private final Div picture = box("");
    private final Div grid = box("slots");
    private final Map<Slot, NativeButton> buttons = new HashMap<>();
    private final Consumer<Slot> pressed;

    BoardView(Consumer<Slot> pressed) {
        this.pressed = pressed;
        setClassName("board-view");
        grid.getElement()
                .setAttribute("role", "group")
                .setAttribute("aria-label", tr("Board. The arrow keys move between slots."))
                .setAttribute("onkeydown", "window.walkGrid(event)");
        add(picture, grid);
    }

    /** {@code painting} draws the picture; {@code board} gives its size and the words for its slots. */
    void show(Board board, @Nullable Slot chosen, Consumer<BoardPainter> painting) {
        float width = board.width * CELL + 2 * MARGIN;
        float height = board.height * CELL + 2 * MARGIN;
        SvgCanvas canvas = new SvgCanvas(width, height, tr("The board"));
        painting.accept(new BoardPainter(canvas, new BoardLayout(MARGIN, MARGIN, CELL)));
        picture.removeAll();
        picture.add(canvas.toComponent(""));
        if (buttons.size() != board.width * board.height
                || !buttons.containsKey(new Slot(board.width - 1, board.height - 1))) {
            layOut(board);
        }
        getStyle().set("--across", String.valueOf(board.width)).set("--shape", String.valueOf(width / height));
        grid.getStyle().set("inset", 100 * MARGIN / height + "% " + 100 * MARGIN / width + "%");
        buttons.forEach((slot, button) -> {
            button.setAriaLabel(tr("Slot {0}, {1}: {2}", slot.x(), slot.y(), board.describe(slot)));
            button.getElement().setAttribute("aria-pressed", String.valueOf(slot.equals(chosen)));
        });
    }

    private void layOut(Board board) {
        grid.removeAll();
        buttons.clear();
        for (int i = 0; i < board.width * board.height; i++) {
            Slot slot = new Slot(i % board.width, i / board.width);
            NativeButton button = new NativeButton("", click -> pressed.accept(slot));
            button.setTabIndex(i == 0 ? 0 : -1);
            buttons.put(slot, button);
            grid.add(button);
        }
    }
}
