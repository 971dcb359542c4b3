package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.Sort;
import proofplay.api.wire.TagCount;
import proofplay.client.ui.Choice;
import proofplay.client.ui.Dialog;

/** Chooses the order of the browser's levels, and which are left out. */
final class FilterDialog extends Dialog {
    private Filter filter;

    FilterDialog(Shell shell, Filter start, Consumer<Filter> apply) {
        super(shell.ui, tr("Sort and filter"), 640);
        filter = start;
        Map<String, String> sorts = options(tr("Default"));
        List.of(Sort.values()).forEach(sort -> sorts.put(sort.word(), name(sort)));
        line(choice(tr("Order"), "sort", sorts));
        Map<String, String> games = options(tr("Any"));
        shell.identity().offeredGames().forEach(game -> games.put(game.id(), game.name()));
        line(choice(tr("Game"), "game", games));
        Map<String, String> difficulties = options(tr("Any"));
        List.of(Difficulty.values()).forEach(band -> difficulties.put(band.word(), Words.of(band)));
        line(choice(tr("Difficulty"), "difficulty", difficulties));
        Table tag = new Table();
        line(tag);
        tags(tag, List.of());
        shell.call(this, () -> shell.site().api().tags().items(), tags -> tags(tag, tags), failure -> {});
        line(toggle(tr("Only staff picks"), "picked"));
        if (shell.site().player().isPresent()) {
            line(toggle(tr("Only levels I have not beaten"), "unbeaten"));
            line(toggle(tr("Only authors I follow"), "followed"));
        }
        buttons(
                closing(tr("Apply"), () -> apply.accept(filter)).primary(),
                closing(tr("Clear"), () -> apply.accept(Filter.NONE.with(Filter.SEARCH, filter.get(Filter.SEARCH)))));
    }

    private void tags(Table holder, List<TagCount> known) {
        Map<String, String> tags = options(tr("Any"));
        known.forEach(each -> tags.put(each.tag(), each.tag()));
        holder.clearChildren();
        holder.add(choice(tr("Tag"), "tag", tags)).growX();
    }

    private Choice<String> toggle(String name, String parameter) {
        Map<String, String> states = options(Words.of(false));
        states.put("true", Words.of(true));
        return choice(name, parameter, states);
    }

    private Choice<String> choice(String name, String parameter, Map<String, String> words) {
        return new Choice<>(
                name,
                List.copyOf(words.keySet()),
                filter.get(parameter),
                value -> words.getOrDefault(value, value),
                value -> filter = filter.with(parameter, value));
    }

    private static Map<String, String> options(String unset) {
        return new LinkedHashMap<>(Map.of("", unset));
    }

    private static String name(Sort sort) {
        return switch (sort) {
            case NEW -> tr("Newest");
            case TOP -> tr("Best rated");
            case TRENDING -> tr("Trending");
            case PLAYED -> tr("Most played");
            case HARDEST -> tr("Hardest");
            case NEEDS_PLAYERS -> tr("Needs players");
        };
    }
}
