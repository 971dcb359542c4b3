package proofplay.web.parts;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Page;

/**
 * A list that shows its first page, and "Show more" for each page after it. On a live page that is a button. On a printed one it is a link to
 * the same address further down the list, which fetching.js follows in place.
 */
public final class PagedList<T> extends Div {
    /** Ends the name of the query parameter that holds a list's cursor. */
    static final String AFTER = "-after";

    /** Past so many pages, a live list lets its earliest go. */
    private static final int MOST_PAGES = 25;

    private final Function<@Nullable String, Page<T>> pages;
    private final Function<T, Component> item;
    private final String empty;
    private final @Nullable Address address;
    private final String parameter;
    private final Div more = box("more");
    private final Deque<List<Component>> shown = new ArrayDeque<>();
    private @Nullable Page<T> first;

    /** For a page that only members see. */
    public PagedList(
            String style, Function<@Nullable String, Page<T>> pages, Function<T, Component> item, String empty) {
        this(null, "", style, pages, item, empty);
    }

    /** For a public page, on which no other list has this {@code name}. */
    public PagedList(
            @Nullable Address address,
            String name,
            String style,
            Function<@Nullable String, Page<T>> pages,
            Function<T, Component> item,
            String empty) {
        this.pages = pages;
        this.item = item;
        this.empty = empty;
        this.address = address;
        parameter = name + AFTER;
        setClassName("paged " + style);
        if (address != null) {
            setId(name + "-list");
        }
        if (address == null || address.query(parameter).isEmpty()) {
            refresh();
        } else {
            add(box("more earlier", link(address.with(parameter, ""), tr("Back to the start of this list"))));
            append(pages.apply(address.query(parameter)));
        }
    }

    /** Pages whose first has been fetched already. It is used once, so a refresh asks the server. */
    public static <T> Function<@Nullable String, Page<T>> startingWith(
            Page<T> fetched, Function<@Nullable String, Page<T>> pages) {
        AtomicBoolean used = new AtomicBoolean();
        return cursor -> !used.getAndSet(true) && cursor == null ? fetched : pages.apply(cursor);
    }

    /** Reads the first page again at each poll, until the reader goes past it. */
    public PagedList<T> live() {
        Polls.listen(this, () -> {
            if (shown.size() == 1 && first != null) {
                refresh();
            }
        });
        return this;
    }

    /** Polls for as long as an item on the first page is pending. */
    public PagedList<T> await(Predicate<T> pending) {
        Polls.await(this, () -> first != null && first.items().stream().anyMatch(pending));
        return this;
    }

    /** Goes back to the first page, and draws it if it has changed. */
    public void refresh() {
        Page<T> page = pages.apply(null);
        if (shown.size() != 1 || !page.equals(first)) {
            restart(page);
        }
    }

    /** Draws it afresh, as far as the reader had come. */
    public void reload() {
        int wanted = shown.size();
        Page<T> page = pages.apply(null);
        restart(page);
        while (shown.size() < wanted && page.next() != null) {
            page = pages.apply(page.next());
            append(page);
        }
    }

    private void restart(Page<T> page) {
        first = page;
        shown.clear();
        removeAll();
        if (page.items().isEmpty() && !empty.isEmpty()) {
            add(text("empty", empty));
        }
        append(page);
    }

    private void append(Page<T> page) {
        more.removeFromParent();
        shown.add(page.items().stream().map(item).toList());
        add(shown.getLast());
        if (shown.size() > MOST_PAGES) {
            remove(shown.removeFirst());
        }
        getElement().setAttribute("data-pages", String.valueOf(shown.size()));
        String next = page.next();
        if (next != null) {
            more.removeAll();
            more.add(
                    address == null || Parts.isLive()
                            ? button(tr("Show more"), () -> append(pages.apply(next)))
                            : linkOn(address, next));
            add(more);
        }
    }

    private Anchor linkOn(Address here, String cursor) {
        Anchor link = Parts.styled(
                "action", link(here.with(parameter, cursor) + "#" + getId().orElseThrow(), tr("Show more")));
        link.getElement().setAttribute("rel", "nofollow");
        return link;
    }
}
