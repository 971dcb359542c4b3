package proofplay.web.level;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.RatingSummary;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Polls;
import proofplay.web.parts.Words;

/** A level's ratings, and the stars with which to give one. */
final class RatingPanel extends Div {
    private final Div summary = box("stack tight");
    private final List<Button> stars = new ArrayList<>();
    private final Button withdraw;

    RatingPanel(Visitor visitor, LevelSummary level) {
        setClassName("panel");
        withdraw = quiet(tr("Take back"), tr("Withdraw your rating"), () -> {
            visitor.api().withdrawRating(level.id());
            draw(visitor.api().level(level.id()).rating(), 0);
        });
        add(summary);
        if (visitor.me().isEmpty()) {
            add(link(Parts.signIn("levels/" + level.id()), tr("Sign in to rate this level")));
        } else if (!visitor.is(level.author())) {
            IntStream.rangeClosed(1, 5)
                    .forEach(count -> stars.add(Parts.styled(
                            "quiet star",
                            quiet(
                                    "",
                                    tr("Rate {0} of 5", count),
                                    () -> draw(visitor.api().rate(level.id(), count), count)))));
            add(box(
                    "row spread",
                    box("row", muted(tr("Your rating")), withdraw),
                    box("stars", stars.toArray(Component[]::new))));
        }
        draw(level);
        // A rating can also be given in the player.
        Polls.listen(this, () -> draw(visitor.api().level(level.id())));
    }

    private void draw(LevelSummary level) {
        draw(level.rating(), Objects.requireNonNullElse(level.myStars(), 0));
    }

    private void draw(RatingSummary rating, int mine) {
        withdraw.setVisible(mine > 0);
        summary.removeAll();
        summary.add(box("row spread", new H2(tr("Rating")), new Span(Words.stars(rating))));
        for (int count = 5; count >= 1 && rating.count() > 0; count--) {
            long given = rating.histogram().get(count - 1);
            Div fill = box("fill");
            fill.setWidth(Words.percent(given, rating.count()));
            summary.add(box("histogram", muted(count + " ★"), box("track", fill), muted(String.valueOf(given))));
        }
        if (rating.count() > 0) {
            summary.add(text(
                    "muted small",
                    tr(
                            "It ranks as {0}: every level starts from five ratings of 3.",
                            String.format(Words.locale(), "%.2f", rating.bayesian()))));
        }
        for (int i = 0; i < stars.size(); i++) {
            stars.get(i).setText(i < mine ? "★" : "☆");
            stars.get(i).getElement().setAttribute("aria-pressed", String.valueOf(i + 1 == mine));
        }
    }
}
