package proofplay.web.parts;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.function.BiConsumer;
import proofplay.api.wire.Losses;

/** Tells an author what others lose by a deletion. */
public final class LossList extends Div {
    public LossList(Losses losses) {
        UnorderedList list = new UnorderedList();
        BiConsumer<Long, String> add = (count, words) -> {
            if (count > 0) {
                list.add(new ListItem(words));
            }
        };
        add.accept(losses.players(), trn("{0} player's progress", "{0} players' progress", losses.players()));
        add.accept(losses.runs(), trn("{0} run on the leaderboards", "{0} runs on the leaderboards", losses.runs()));
        add.accept(losses.ratings(), trn("{0} rating", "{0} ratings", losses.ratings()));
        add.accept(losses.comments(), trn("{0} comment", "{0} comments", losses.comments()));
        add.accept(
                losses.collections(),
                trn("{0} place in a collection", "{0} places in collections", losses.collections()));
        add.accept(
                losses.remixes(),
                trn("{0} remix's link to its source", "{0} remixes' links to their source", losses.remixes()));
        if (list.getComponentCount() == 0) {
            add(muted(tr("Nobody else loses anything.")));
        } else {
            setClassName("notice losses");
            add(new Span(tr("Other members lose:")), list);
        }
    }
}
