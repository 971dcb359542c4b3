package proofplay.art.starter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import proofplay.api.Json;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.Atlas;
import proofplay.art.BadArtException;
import proofplay.art.Blocks;
import proofplay.art.Pixels;
import proofplay.art.codecs.LibKtx;
import proofplay.art.pack.LoadedArt;
import proofplay.art.pack.PackFiles;

/** A game's starter pack: PNG and Basis Universal, with sprites at both scales. */
public final class StarterArt {
    private static final Map<String, Theme> THEMES =
            Map.of("synapse", Reef.THEME, "orbit", Nebula.THEME, "dusk", Desert.THEME);
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final int SPRITE = 112;
    /** Each sprite's edges are drawn out this far, so that its mip levels do not blend with its neighbours'. */
    private static final int BLEED = 8;

    private static final int CELL = SPRITE + 2 * BLEED;
    private static final int SPRITE_LEVELS = 3;

    private final Theme theme;
    private final List<String> names;

    public StarterArt(String game) {
        Theme found = THEMES.get(game);
        if (found == null) {
            throw new BadArtException("There is no starter pack for \"" + game + "\". There are packs for "
                    + String.join(", ", new TreeMap<>(THEMES).keySet()) + ".");
        }
        theme = found;
        names = theme.sprites().keySet().stream().sorted().toList();
    }

    /** The background, at any size. */
    public Pixels background(int width, int height) {
        return theme.background().render(width, height);
    }

    /** The pack at one scale, straight from its formulas. Progress runs from 0 to 1. */
    public LoadedArt paint(int scale, DoubleConsumer progress) {
        LoadedArt.Image sprites = new LoadedArt.Image(ArtPack.SPRITES, "sprites", Blocks.of(sheet(scale)), atlas());
        progress.accept(0.4);
        Blocks sky = Blocks.of(List.of(background(WIDTH * scale, HEIGHT * scale)));
        progress.accept(1);
        return new LoadedArt(
                List.of(new LoadedArt.Image(ArtPack.BACKGROUND, "background", sky, null), sprites), List.of());
    }

    /** The pack as an author would upload it. Compressing takes a few seconds. */
    public PackFiles files() {
        SortedMap<String, byte[]> files = new TreeMap<>();
        Map<String, List<Pixels>> images = new LinkedHashMap<>();
        images.put("background", List.of(background(WIDTH, HEIGHT)));
        images.put("sprites", sheet(1));
        images.put("sprites@2x", sheet(2));
        images.forEach((name, levels) -> {
            files.put(name + ".png", levels.getFirst().png());
            files.put(name + ".ktx2", LibKtx.encodeBasis(levels, true));
        });
        files.put("sprites.json", atlasFile());
        return new PackFiles(files);
    }

    private List<Pixels> sheet(int scale) {
        Paint row = (x, y) -> {
            int cell = (int) (x * names.size());
            return theme.sprites()
                    .getOrDefault(names.get(cell), (across, down) -> 0)
                    .at(inside(x * names.size() - cell), inside(y));
        };
        List<Pixels> levels = new ArrayList<>();
        for (int level = 0; level < SPRITE_LEVELS; level++) {
            int side = (CELL * scale) >> level;
            levels.add(row.render(2 * side * names.size(), 2 * side).shrunk(2));
        }
        return levels;
    }

    private static double inside(double ofCell) {
        return Math.clamp((ofCell * CELL - BLEED) / SPRITE, 0, 0.9999);
    }

    private Atlas atlas() {
        Map<String, Atlas.Frame> frames = new TreeMap<>();
        for (int i = 0; i < names.size(); i++) {
            frames.put(
                    names.get(i),
                    new Atlas.Frame(i * CELL + BLEED, BLEED, SPRITE, SPRITE, false, 0, 0, SPRITE, SPRITE));
        }
        return new Atlas(1, CELL * names.size(), CELL, frames);
    }

    private byte[] atlasFile() {
        Map<String, Object> frames = new TreeMap<>();
        atlas().frames()
                .forEach((name, frame) -> frames.put(
                        name + ".png",
                        Map.of(
                                "frame",
                                new TreeMap<>(Map.of(
                                        "x", frame.x(), "y", frame.y(), "w", frame.width(), "h", frame.height())))));
        return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(Map.of("frames", frames));
    }
}
