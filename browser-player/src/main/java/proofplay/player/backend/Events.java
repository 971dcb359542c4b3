package proofplay.player.backend;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.EventTarget;
import org.teavm.jso.dom.events.Registration;

/** Listeners that go when the player leaves the page. */
public final class Events {
    private final List<Registration> registrations = new ArrayList<>();

    public <E extends Event> void on(EventTarget target, String type, EventListener<E> listener) {
        registrations.add(target.onEvent(type, listener));
    }

    public void close() {
        registrations.forEach(Registration::dispose);
    }
}
