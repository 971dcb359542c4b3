package proofplay.art.pack;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.api.wire.FileError;
import proofplay.api.wire.art.Atlas;
import proofplay.art.BadArtException;
import proofplay.art.Limits;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;
import proofplay.view.art.Art;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads TexturePacker's JSON, in its hash and array forms. Packers add keys of their own, so unknown ones are passed over. */
final class TexturePacker {
    private static final int MAX_BYTES = 1 << 20;
    private static final JsonMapper LENIENT = new JsonMapper(JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(32).build())
            .build());

    private TexturePacker() {}

    /** The atlas of a sheet of this scale and size. */
    static Atlas read(byte[] file, int scale, int width, int height) {
        if (file.length > MAX_BYTES) {
            throw new BadArtException("The atlas is larger than the limit of 1 MiB.");
        }
        try {
            Value root = Value.root(LENIENT.readValue(GameFiles.clearText(FileKind.LEVEL, file), Object.class));
            root.expectMap();
            Value size = root.get("meta").get("size");
            if (size.isPresent()
                    && (size.get("w").integer(1, Limits.SIDE) != width
                            || size.get("h").integer(1, Limits.SIDE) != height)) {
                size.report(
                        "This is not the size of the sheet at @%dx, which is %d x %d.".formatted(scale, width, height));
            }
            Map<String, Atlas.Frame> frames = new TreeMap<>();
            entries(root.get("frames")).forEach((name, entry) -> {
                if (frames.put(spriteName(name), frame(entry, width, height)) != null) {
                    entry.report("Another frame is also the sprite \"" + spriteName(name) + "\".");
                }
            });
            root.stopOnFlaws();
            return new Atlas(scale, width, height, frames);
        } catch (JacksonException e) {
            String line = e.getLocation() == null
                    ? ""
                    : " at line " + Math.max(1, e.getLocation().getLineNr());
            throw new BadArtException("The JSON is not valid, or repeats a key," + line + ".");
        } catch (InvalidFileException e) {
            FileError error = e.errors().getFirst();
            throw new BadArtException(error.line() == null ? "This is not a text file." : error.describe());
        } catch (InvalidTreeException e) {
            throw new BadArtException(String.valueOf(e.getMessage()).replaceFirst("^: ", ""));
        }
    }

    private static Map<String, Value> entries(Value frames) {
        Map<String, Value> entries = new LinkedHashMap<>();
        if (frames.isList()) {
            for (Value entry : frames.list(Art.MOST_SPRITES)) {
                if (entries.put(entry.get("filename").line(Art.LONGEST_NAME), entry) != null) {
                    entry.report("Another frame has the same filename.");
                }
            }
        } else {
            entries.putAll(frames.entries(Art.MOST_SPRITES, Art.LONGEST_NAME));
        }
        if (entries.isEmpty()) {
            frames.report("An atlas needs frames, as TexturePacker's JSON (Hash) or JSON (Array) has them.");
        }
        return entries;
    }

    /** {@code nodes/Bulb_Positive@2x.png} is the sprite {@code bulb-positive}. */
    private static String spriteName(String written) {
        String name = written.toLowerCase(Locale.ROOT)
                .replaceFirst("^.*[/\\\\]", "")
                .replaceFirst("(@[12]x)?(\\.\\w+)?$", "")
                .replaceAll("[_\\s]", "-");
        return name.isEmpty() ? "-" : name;
    }

    private static Atlas.Frame frame(Value entry, int sheetWidth, int sheetHeight) {
        entry.expectMap();
        Value place = entry.get("frame");
        place.expectMap();
        int x = place.get("x").integer(0, Limits.SIDE);
        int y = place.get("y").integer(0, Limits.SIDE);
        int width = place.get("w").integer(1, Limits.SIDE);
        int height = place.get("h").integer(1, Limits.SIDE);
        boolean rotated = entry.get("rotated").flag();
        if (x + (rotated ? height : width) > sheetWidth || y + (rotated ? width : height) > sheetHeight) {
            place.report("The frame reaches outside the sheet, which is %d x %d.".formatted(sheetWidth, sheetHeight));
        }
        int left = entry.get("spriteSourceSize").get("x").integer(0, Limits.SIDE, 0);
        int top = entry.get("spriteSourceSize").get("y").integer(0, Limits.SIDE, 0);
        Value full = entry.get("sourceSize");
        int fullWidth = full.get("w").integer(left + width, 2 * Limits.SIDE, left + width);
        int fullHeight = full.get("h").integer(top + height, 2 * Limits.SIDE, top + height);
        return new Atlas.Frame(x, y, width, height, rotated, left, top, fullWidth, fullHeight);
    }
}
