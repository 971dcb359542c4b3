package proofplay.web.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import proofplay.api.client.ApiException;

/**
 * Makes a tab ask the server for news, but only while something on its page awaits any. The pauses grow from a second to a minute, and it
 * stops after half an hour. Apart from this, handover.js asks once when a reader comes back to the tab.
 */
public final class Polls implements Serializable {
    private static final Duration LONGEST = Duration.ofMinutes(30);

    private final Map<Component, BooleanSupplier> awaited = new HashMap<>();
    private Instant began = Instant.EPOCH;

    private Polls() {}

    /** Runs an action at each poll while a component is on the page. While the server is down, what is shown stays. */
    public static void listen(Component component, Runnable action) {
        component.addAttachListener(attach -> {
            Registration polling = attach.getUI().addPollListener(poll -> {
                try {
                    action.run();
                } catch (ApiException askedAgainAtTheNextPoll) {
                    return;
                }
            });
            component.addDetachListener(detach -> {
                polling.remove();
                detach.unregisterListener();
            });
        });
    }

    /** Polls from now until {@code pending} is false or the component has left the page. */
    public static void await(Component component, BooleanSupplier pending) {
        if (pending.getAsBoolean()) {
            component.getElement().getNode().runWhenAttached(ui -> of(ui).add(ui, component, pending));
        }
    }

    private static Polls of(UI ui) {
        Polls known = ComponentUtil.getData(ui, Polls.class);
        if (known != null) {
            return known;
        }
        Polls polling = new Polls();
        ComponentUtil.setData(ui, Polls.class, polling);
        ui.addPollListener(poll -> polling.planAfterThisRequest(ui));
        return polling;
    }

    private void add(UI ui, Component component, BooleanSupplier pending) {
        if (awaited.put(component, pending) == null) {
            began = Instant.now();
            component.addDetachListener(detach -> {
                planAfterThisRequest(ui);
                detach.unregisterListener();
            });
        }
        planAfterThisRequest(ui);
    }

    private void planAfterThisRequest(UI ui) {
        if (ui.getSession() != null) {
            ui.beforeClientResponse(ui, response -> {
                Duration waited = Duration.between(began, Instant.now());
                awaited.entrySet()
                        .removeIf(each -> !each.getKey().isAttached()
                                || !each.getValue().getAsBoolean()
                                || waited.compareTo(LONGEST) > 0);
                ui.setPollInterval(awaited.isEmpty() ? -1 : Math.clamp(waited.toMillis() / 4, 1000, 60_000));
            });
        }
    }
}
