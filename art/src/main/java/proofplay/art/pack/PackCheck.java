package proofplay.art.pack;

import static proofplay.api.wire.art.ArtPack.SPRITES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proofplay.api.files.Hashes;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtPack.Variant;
import proofplay.api.wire.art.Atlas;
import proofplay.art.BadArtException;
import proofplay.art.Family;
import proofplay.art.Limits;
import proofplay.art.Pixels;
import proofplay.art.Texture;
import proofplay.art.Universal;
import proofplay.art.files.Textures;

/** Decodes every file of a pack in every way that a player's machine might, and checks that the variants agree. */
public final class PackCheck {
    private static final Pattern NAME = Pattern.compile("(background|sprites)(?:@([12])x)?((?:\\.[a-z0-9_-]+)+)");
    private static final Pattern NOTES = Pattern.compile("readme|licen[cs]e|credits|.*\\.(txt|md|tps)");

    private static final int PREVIEW_SIDE = 400;

    private record AtlasFile(String name, int scale) {}

    private final PackFiles source;
    private final Map<String, List<Variant>> variants = new TreeMap<>();
    private final List<AtlasFile> atlasFiles = new ArrayList<>();
    private final Map<String, byte[]> files = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private long pixels;

    private PackCheck(PackFiles source) {
        this.source = source;
        source.files().forEach((name, content) -> {
            try {
                take(name, content);
            } catch (BadArtException e) {
                throw e.in(name);
            }
        });
        if (variants.isEmpty()) {
            throw new BadArtException(
                    "The pack has no image. It needs a background, such as background.png, or sprites.png with sprites.json.");
        }
    }

    /** The pack as its author made it. */
    public static CheckedPack of(PackFiles files) {
        return new PackCheck(files).finish();
    }

    /** The pack as the server keeps it: with a PNG of each image at each of its scales. */
    public static CheckedPack withPngs(PackFiles files) {
        PackCheck check = new PackCheck(files);
        // Refuses what it can before the slow part.
        check.finish();
        check.variants.forEach(check::addPngs);
        return check.finish();
    }

    /** Whether a pack's file of this name is a variant of an image. */
    static boolean isPicture(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return NAME.matcher(lower).matches() && !NOTES.matcher(lower).matches() && !lower.endsWith(".json");
    }

    private void take(String name, byte[] content) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (NOTES.matcher(lower).matches()) {
            warnings.add(name + " is not art, so players will not get it.");
            return;
        }
        Matcher parts = NAME.matcher(lower);
        if (!parts.matches() || (lower.endsWith(".json") && !parts.group(1).equals(SPRITES))) {
            throw new BadArtException("A pack's files have names such as background.png, background@2x.astc.ktx2,"
                    + " sprites.dds and sprites.json, with @1x or @2x for a scale.");
        }
        int scale = "2".equals(parts.group(2)) ? 2 : 1;
        if (lower.endsWith(".json")) {
            if (atlasFiles.stream().anyMatch(other -> other.scale() == scale)) {
                throw new BadArtException("The pack has another atlas at @" + scale + "x.");
            }
            atlasFiles.add(new AtlasFile(name, scale));
            return;
        }
        Texture texture = Textures.read(content);
        pixels += (long) texture.width() * texture.height();
        if (pixels > Limits.PACK_PIXELS) {
            throw new BadArtException("With this file the pack has more than the limit of "
                    + Limits.PACK_PIXELS / 1_000_000 + " million pixels.");
        }
        Pixels top = texture.forGpu(Set.of()).decode(0);
        boolean alpha = top.hasAlpha();
        if (texture instanceof Universal universal) {
            alpha = universal.alpha();
            for (Family family : List.of(Family.S3TC, Family.ASTC, Family.ETC1)) {
                universal.forGpu(Set.of(family));
            }
        }
        variants.computeIfAbsent(parts.group(1), image -> new ArrayList<>())
                .add(new Variant(
                        name,
                        keep(content),
                        keep(top.shrunk(Math.ceilDiv(Math.max(top.width(), top.height()), PREVIEW_SIDE))
                                .png()),
                        content.length,
                        Textures.container(content),
                        texture.format(),
                        scale,
                        texture.width(),
                        texture.height(),
                        texture.levelCount(),
                        alpha,
                        false));
    }

    private String keep(byte[] content) {
        String hash = Hashes.sha256(content);
        files.put(hash, content);
        return hash;
    }

    private void addPngs(String image, List<Variant> all) {
        for (int scale : all.stream().map(Variant::scale).distinct().toList()) {
            List<Variant> same =
                    all.stream().filter(each -> each.scale() == scale).toList();
            if (same.stream().noneMatch(each -> each.container().equals("png"))) {
                // Plain pixels have lost the least, and after them the largest file.
                Variant best = same.stream()
                        .max(Comparator.comparing(
                                        (Variant each) -> each.format().equals("rgba"))
                                .thenComparing(Variant::bytes))
                        .orElseThrow();
                byte[] png = Textures.read(content(best.file())).decode(0).png();
                if (png.length > Limits.FILE_BYTES) {
                    throw new BadArtException("As a PNG for browsers this image would be larger than the limit of "
                                    + (Limits.FILE_BYTES >> 20) + " MiB. Make it smaller.")
                            .in(best.file());
                }
                String name = image + "@" + scale + "x.png";
                all.add(new Variant(
                        name,
                        keep(png),
                        best.preview(),
                        png.length,
                        "png",
                        "rgba",
                        scale,
                        best.width(),
                        best.height(),
                        1,
                        best.alpha(),
                        true));
            }
        }
    }

    private byte[] content(String name) {
        return source.files().getOrDefault(name, new byte[0]);
    }

    private CheckedPack finish() {
        List<ArtPack.Image> images = new ArrayList<>();
        variants.forEach((name, all) -> {
            all.sort(Comparator.comparing(Variant::scale));
            Variant first = all.getFirst();
            for (Variant variant : all) {
                // With an atlas at each scale, the sheets may be packed differently.
                boolean ownLayout = name.equals(SPRITES) && atlasFiles.size() == 2;
                requireSameSize(ownLayout ? firstAt(all, variant.scale()) : first, variant);
            }
            images.add(new ArtPack.Image(
                    name,
                    Math.ceilDiv(first.width(), first.scale()),
                    Math.ceilDiv(first.height(), first.scale()),
                    List.copyOf(all)));
        });
        return new CheckedPack(new ArtPack(images, atlases()), Map.copyOf(files), List.copyOf(warnings));
    }

    private static Variant firstAt(List<Variant> all, int scale) {
        return all.stream()
                .filter(each -> each.scale() == scale)
                .findFirst()
                .orElseThrow(() ->
                        new BadArtException("The atlas has no sheet: add an image named sprites@" + scale + "x."));
    }

    /** Halving an odd side may round either way. */
    private static void requireSameSize(Variant first, Variant other) {
        int factor = other.scale() / first.scale();
        if (Math.abs(other.width() - factor * first.width()) >= factor
                || Math.abs(other.height() - factor * first.height()) >= factor) {
            throw new BadArtException("The image is %d x %d, but to match %s it must be %d x %d."
                            .formatted(
                                    other.width(),
                                    other.height(),
                                    first.file(),
                                    factor * first.width(),
                                    factor * first.height()))
                    .in(other.file());
        }
    }

    private List<Atlas> atlases() {
        List<Variant> sheets = variants.getOrDefault(SPRITES, List.of());
        if (!sheets.isEmpty() && atlasFiles.isEmpty()) {
            throw new BadArtException("The sheet needs an atlas, sprites.json, as TexturePacker writes it.")
                    .in(sheets.getFirst().file());
        }
        List<Atlas> read = new ArrayList<>();
        for (AtlasFile file : atlasFiles) {
            read.add(naming(file.name(), () -> {
                Variant sheet = firstAt(sheets, file.scale());
                Atlas atlas = TexturePacker.read(content(file.name()), file.scale(), sheet.width(), sheet.height());
                read.forEach(other -> requireSameSprites(other, atlas));
                return atlas;
            }));
        }
        // One atlas serves both scales, since a frame's place is taken as a fraction of the sheet.
        return sheets.stream()
                .map(Variant::scale)
                .distinct()
                .map(scale -> read.stream()
                        .filter(atlas -> atlas.scale() == scale)
                        .findFirst()
                        .orElseGet(() -> new Atlas(
                                scale,
                                read.getFirst().width(),
                                read.getFirst().height(),
                                read.getFirst().frames())))
                .toList();
    }

    private static void requireSameSprites(Atlas one, Atlas other) {
        if (!one.frames().keySet().equals(other.frames().keySet())) {
            throw new BadArtException("The atlases at @1x and @2x must name the same sprites.");
        }
    }

    private static <T> T naming(String file, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadArtException e) {
            throw e.in(file);
        }
    }

    /** A warning, if the pack has sprites that are not among those that its game draws. */
    public static List<String> unused(ArtPack pack, List<String> known) {
        List<String> spare = pack.atlases().stream()
                .flatMap(atlas -> atlas.frames().keySet().stream())
                .distinct()
                .filter(name -> !known.contains(name))
                .limit(10)
                .toList();
        return spare.isEmpty()
                ? List.of()
                : List.of("The game has no use for the sprites %s. It draws %s."
                        .formatted(String.join(", ", spare), String.join(", ", known)));
    }
}
