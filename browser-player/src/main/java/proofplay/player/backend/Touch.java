package proofplay.player.backend;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.MouseEvent;

/** The browser's pointer event, which TeaVM has no type for. */
public interface Touch extends MouseEvent {
    @JSProperty
    int getPointerId();

    @JSProperty
    String getPointerType();

    /** Keeps the rest of this press coming to the same element, wherever it goes. */
    @JSBody(script = "this.currentTarget.setPointerCapture(this.pointerId);")
    void capture();
}
