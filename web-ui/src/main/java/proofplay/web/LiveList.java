package proofplay.web;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Page;

/** A list that is drawn again whenever its first page changes on the server. */
final class LiveList<T> extends Div {
    private final Function<@Nullable String, Page<T>> pages;
    private final Function<T, Component> item;
    private final String empty;
    private @Nullable Page<T> shown;

    LiveList(Function<@Nullable String, Page<T>> pages, Function<T, Component> item, String empty) {
        this.pages = pages;
        this.item = item;
        this.empty = empty;
        setClassName("stack");
        refresh();
        Parts.whileShown(this, this::refresh);
    }

    void refresh() {
        Page<T> first = pages.apply(null);
        if (!first.equals(shown)) {
            shown = first;
            Parts.list(this, cursor -> cursor == null ? first : pages.apply(cursor), item, empty);
        }
    }
}
