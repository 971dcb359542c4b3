package proofplay.web.parts;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import proofplay.api.wire.Losses;

/** Tells an author what others lose by a deletion. */
public final class LossList extends Div {
    public LossList(Losses losses) {
        List<String> lost = losses.describe();
        setClassName(lost.isEmpty() ? "muted" : "notice losses");
        if (lost.isEmpty()) {
            setText("Nobody else loses anything.");
        } else {
            add(
                    new Span("Other members lose:"),
                    new UnorderedList(lost.stream().map(ListItem::new).toArray(ListItem[]::new)));
        }
    }
}
