package proofplay.player;

import org.teavm.jso.dom.html.HTMLElement;

/** The bar's signs, as strokes on a square of 24. */
enum Icon {
    MENU("M4 7h16M4 12h16M4 17h16"),
    HINT("M9.5 20h5M9 16.5c0-2.5-3-3.5-3-7a6 6 0 0 1 12 0c0 3.5-3 4.5-3 7z"),
    UNDO("M9 5 4 10l5 5M4 10h11a4.5 4.5 0 0 1 0 9h-3"),
    REDO("m15 5 5 5-5 5m5-5H9a4.5 4.5 0 0 0 0 9h3"),
    RESTART("M5 4v5h5M5 9a7.6 7.6 0 1 1-.5 4"),
    FREEZE("M9 6v12m6-12v12"),
    THAW("M8 5.5v13l10-6.5z"),
    SLOWER("m11 7-5 5 5 5m7-10-5 5 5 5"),
    FASTER("m6 7 5 5-5 5m7-10 5 5-5 5"),
    FULL_SCREEN("M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5");

    private final String strokes;

    Icon(String strokes) {
        this.strokes = strokes;
    }

    void drawIn(HTMLElement element) {
        element.setInnerHTML("<svg viewBox='0 0 24 24' aria-hidden='true'><path d='" + strokes + "'/></svg>");
    }
}
