package proofplay.web.parts;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import java.io.Serializable;
import java.util.function.Consumer;
import proofplay.api.client.ApiException;
import proofplay.web.edge.IdempotencyKeys;

/**
 * The listener of every button on a live page. It ignores the second click of a double click, and any press that was made before the browser
 * had the answer to the last. A press that follows a failed one carries the same idempotency key, in case only the answer was lost.
 */
final class PressGuard implements ComponentEventListener<ClickEvent<Button>> {
    private final Runnable action;
    private final Consumer<ApiException> onFailure;
    private boolean answerOnItsWay;

    /** A tab keeps only its latest. After any other press, the first answer to this one might no longer be true. */
    private record FailedPress(PressGuard guard, String key) implements Serializable {}

    PressGuard(Runnable action, Consumer<ApiException> onFailure) {
        this.action = action;
        this.onFailure = onFailure;
    }

    @Override
    public void onComponentEvent(ClickEvent<Button> click) {
        if (answerOnItsWay || click.getClickCount() > 1) {
            return;
        }
        UI tab = UI.getCurrent();
        answerOnItsWay = true;
        // The browser sends this script's result after every press that it made before the answer came.
        tab.getPage().executeJs("return null").then(arrived -> answerOnItsWay = false);
        FailedPress failed = ComponentUtil.getData(tab, FailedPress.class);
        ComponentUtil.setData(tab, FailedPress.class, null);
        String key = failed != null && failed.guard() == this ? failed.key() : IdempotencyKeys.draw();
        try {
            IdempotencyKeys.using(key, () -> {
                action.run();
                return true;
            });
        } catch (ApiException e) {
            ComponentUtil.setData(tab, FailedPress.class, new FailedPress(this, key));
            onFailure.accept(e);
        }
    }
}
