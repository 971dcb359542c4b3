package proofplay.web.parts;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Page;

/** A list that shows its first page, and a button for each page after it. */
public final class PagedList<T> extends Div {
    private final Function<@Nullable String, Page<T>> pages;
    private final Function<T, Component> item;
    private final String empty;
    private final Div more = box("more");
    private @Nullable Page<T> first;
    private int shownPages;

    public PagedList(
            String style, Function<@Nullable String, Page<T>> pages, Function<T, Component> item, String empty) {
        this.pages = pages;
        this.item = item;
        this.empty = empty;
        setClassName(style);
        refresh();
    }

    /** Keeps the first page fresh, until the reader goes past it. */
    public PagedList<T> live() {
        Parts.whileShown(this, () -> {
            if (shownPages == 1) {
                refresh();
            }
        });
        return this;
    }

    /** Goes back to the first page, and draws it if it has changed. */
    public void refresh() {
        Page<T> page = pages.apply(null);
        if (shownPages != 1 || !page.equals(first)) {
            restart(page);
        }
    }

    /** Draws it afresh, as far as the reader had come. */
    public void reload() {
        int wanted = shownPages;
        Page<T> page = pages.apply(null);
        restart(page);
        while (shownPages < wanted && page.next() != null) {
            page = pages.apply(page.next());
            append(page);
        }
    }

    private void restart(Page<T> page) {
        first = page;
        shownPages = 0;
        removeAll();
        if (page.items().isEmpty()) {
            add(text("empty", empty));
        }
        append(page);
    }

    private void append(Page<T> page) {
        shownPages++;
        more.removeFromParent();
        page.items().forEach(each -> add(item.apply(each)));
        if (page.next() != null) {
            more.removeAll();
            more.add(button("Show more", () -> append(pages.apply(page.next()))));
            add(more);
        }
    }
}
