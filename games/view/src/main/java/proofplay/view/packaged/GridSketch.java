package proofplay.view.packaged;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Level;
import proofplay.rules.LevelInfo;
import proofplay.rules.packaged.Grid;
import proofplay.rules.packaged.OutsideGame;
import proofplay.rules.packaged.PackagedGame;
import proofplay.rules.packaged.PackagedLevel;
import proofplay.rules.tree.Flaw;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;
import proofplay.view.edit.Change;
import proofplay.view.edit.Part;
import proofplay.view.edit.Problem;
import proofplay.view.edit.Setting;
import proofplay.view.edit.Sketch;
import proofplay.view.edit.Spot;
import proofplay.view.input.Navigation.Box;

/** A level of a packaged game in the making: its grid, if the game has one, and its other keys. The game's own reader names its problems. */
final class GridSketch implements Sketch {
    final Cells cells;

    /** What the view shows at first. It stays through edits, so that the view does not jump. */
    final Box home;

    private final PackagedGame game;
    private final Map<String, Object> others;
    private final KeyFields fields;
    private @Nullable List<Part> parts;

    GridSketch(PackagedGame game, Cells cells, Map<String, Object> others, Box home) {
        this.game = game;
        this.cells = cells;
        this.others = others;
        this.home = home;
        fields = new KeyFields(game, others, () -> game.ranges(content()), this::with);
    }

    @Override
    public Map<String, Object> content() {
        Map<String, Object> content = new LinkedHashMap<>(others);
        grid().ifPresent(grid -> content.put(grid.key(), cells.rows()));
        return content;
    }

    @Override
    public List<Part> parts() {
        if (parts == null) {
            parts = grid().map(this::findParts).orElse(List.of());
        }
        return parts;
    }

    @Override
    public List<Problem> problems() {
        try {
            level();
            return List.of();
        } catch (InvalidTreeException e) {
            return e.flaws().stream().map(this::problem).toList();
        }
    }

    /** Throws {@link InvalidTreeException}. */
    PackagedLevel level() {
        Value file = Value.root(content());
        Level level = game.readLevel(LevelInfo.NONE, file);
        file.stopOnFlaws();
        return (PackagedLevel) level;
    }

    @Override
    public Change move(Set<Part> moved, int dx, int dy) {
        return without(moved).paste(this, moved, dx, dy);
    }

    @Override
    public Change paste(Sketch source, Set<Part> pasted, int dx, int dy) {
        return put(source.parts().stream()
                .filter(pasted::contains)
                .map(SignPart.class::cast)
                .map(part -> new SignPart(part.x() + dx, part.y() + dy, part.sign(), part.name()))
                .toList());
    }

    @Override
    public GridSketch without(Set<Part> removed) {
        Map<Spot, Character> changed = new HashMap<>();
        removed.forEach(part -> change(changed, (SignPart) part, false));
        return changed.isEmpty() ? this : new GridSketch(game, cells.with(changed), others, home);
    }

    @Override
    public List<Setting> settings() {
        List<Setting> settings = new ArrayList<>();
        grid().ifPresent(grid -> {
            settings.add(Setting.number(
                    tr("Width"), cells.width(), 1, grid.most(), 1, width -> resized(width, cells.height())));
            settings.add(Setting.number(
                    tr("Height"), cells.height(), 1, grid.most(), 1, height -> resized(cells.width(), height)));
        });
        settings.addAll(fields.all());
        settings.add(Setting.text(
                tr("Original author"),
                others.getOrDefault(OutsideGame.AUTHOR, "").toString(),
                OutsideGame.LONGEST_AUTHOR,
                name -> with(OutsideGame.AUTHOR, name)));
        return settings;
    }

    @Override
    public List<Setting> settings(Set<Part> chosen) {
        return List.of();
    }

    /** A sign of which a level has only one moves here from wherever it was. */
    Change put(List<SignPart> added) {
        Grid grid = grid().orElseThrow();
        Set<Character> singles = added.stream()
                .map(SignPart::sign)
                .filter(sign -> grid.find(sign).filter(Grid.Sign::single).isPresent())
                .collect(Collectors.toSet());
        Map<Spot, Character> changed = new HashMap<>();
        if (!singles.isEmpty()) {
            parts().stream()
                    .map(SignPart.class::cast)
                    .filter(part -> singles.contains(part.sign()))
                    .forEach(part -> change(changed, part, false));
        }
        added.forEach(part -> change(changed, part, true));
        Cells next = cells.with(changed);
        if (Math.max(next.width(), next.height()) > Math.max(grid.most(), Math.max(cells.width(), cells.height()))) {
            return new Change.Refused(tr("A level has at most {0} cells a side.", grid.most()));
        }
        return new Change.Made(
                new GridSketch(game, next, others, home),
                added.stream()
                        .filter(part -> grid.parts(next.at(part.x(), part.y())).indexOf(part.sign()) >= 0)
                        .collect(Collectors.<Part>toSet()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GridSketch sketch && cells.equals(sketch.cells) && others.equals(sketch.others);
    }

    @Override
    public int hashCode() {
        return cells.hashCode();
    }

    private Optional<Grid> grid() {
        return Optional.ofNullable(game.manifest().grid());
    }

    private List<Part> findParts(Grid grid) {
        Map<Character, List<SignPart>> kinds = new HashMap<>();
        List<Part> found = new ArrayList<>();
        for (int y = cells.top(); y < cells.top() + cells.height(); y++) {
            for (int x = cells.left(); x < cells.left() + cells.width(); x++) {
                for (SignPart kind : kinds.computeIfAbsent(
                        cells.at(x, y),
                        cell -> grid.parts(cell)
                                .chars()
                                .mapToObj(sign -> SignPart.of(grid, 0, 0, (char) sign))
                                .toList())) {
                    found.add(new SignPart(x, y, kind.sign(), kind.name()));
                }
            }
        }
        return found;
    }

    private void change(Map<Spot, Character> changed, SignPart part, boolean adding) {
        Grid grid = grid().orElseThrow();
        Spot spot = new Spot(part.x(), part.y());
        char cell = changed.getOrDefault(spot, cells.at(part.x(), part.y()));
        changed.put(spot, adding ? grid.with(cell, part.sign()) : grid.without(cell, part.sign()));
    }

    /** An error at {@code KEY[row][column]} of the grid is marked on that cell. */
    private Problem problem(Flaw flaw) {
        Grid grid = game.manifest().grid();
        String path = flaw.path();
        if (grid == null || !(path + "[").startsWith(grid.key() + "[")) {
            return new Problem((path.isEmpty() ? "" : path + ": ") + flaw.message(), null);
        }
        int between = path.indexOf("][");
        if (between < 0) {
            return new Problem(flaw.message(), null);
        }
        int y = cells.top() + Integer.parseInt(path.substring(grid.key().length() + 1, between));
        int x = cells.left() + Integer.parseInt(path.substring(between + 2, path.indexOf(']', between + 1)));
        String signs = grid.empty() + grid.parts(cells.at(x, y));
        return new Problem(flaw.message(), SignPart.of(grid, x, y, signs.charAt(signs.length() - 1)));
    }

    private Change with(String key, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(others);
        changed.put(key, value);
        changed.remove(key, "");
        return Change.to(new GridSketch(game, cells, changed, home));
    }

    private Change resized(int width, int height) {
        return Change.to(new GridSketch(game, cells.framed(cells.left(), cells.top(), width, height), others, home));
    }
}
