package db.migration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import proofplay.api.pictures.JpegWriter;
import proofplay.api.pictures.PictureArchives;
import proofplay.api.pictures.PictureMetadata;
import tools.jackson.databind.JsonNode;

/** What V20 makes of art that release 0.2.0 had checked and stored. Each picture keeps the size and the look that its manifest describes. */
final class StoredArt {
    /** Those in which that release could read an atlas. */
    private static final List<String> ATLAS_ENCODINGS = List.of(
            "UTF-8",
            "UTF-16LE",
            "UTF-16BE",
            "UTF-32LE",
            "UTF-32BE",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1254",
            "windows-1257",
            "KOI8-R",
            "GB18030",
            "Big5",
            "windows-31j",
            "x-windows-949");

    /** The start of a JPEG whose Exif holds its orientation and nothing else. */
    private static final String ORIENTATION_ALONE =
            "ffd8ffe100224578696600004d4d002a00000008000101120003000000010%03x000000000000";

    private StoredArt() {}

    static byte[] picture(byte[] file) {
        if (PictureMetadata.needsNewJpeg(file)) {
            return newJpeg(file);
        }
        try {
            return PictureMetadata.strip(file);
        } catch (IllegalArgumentException headerPointsOutside) {
            // No tool writes such a texture, and one member's file must not stop an upgrade.
            return file;
        }
    }

    static byte[] archive(byte[] zip, JsonNode manifest) {
        List<String> pictures = manifest.findValuesAsString("file");
        return PictureArchives.rewrite(zip, (path, content) -> {
            String name = path.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?s)^(.{100}).*", "$1");
            if (path.replace('\\', '/').matches("(?is)(.*/)?(\\.[^./].*|__MACOSX/.*)")) {
                return Optional.empty();
            } else if (name.toLowerCase(Locale.ROOT).endsWith(".json") && !isUtf8(content)) {
                return Optional.of(atlas(content, manifest).getBytes(UTF_8));
            }
            return pictures.contains(name) ? Optional.of(picture(content)) : Optional.empty();
        });
    }

    static boolean isUtf8(byte[] text) {
        return Arrays.equals(new String(text, UTF_8).getBytes(UTF_8), text);
    }

    /** In the encoding that gives the names of sprites that the site has stored. */
    private static String atlas(byte[] content, JsonNode manifest) {
        return ATLAS_ENCODINGS.stream()
                .map(encoding -> new String(content, Charset.forName(encoding)))
                .filter(text -> {
                    String names = Normalizer.normalize(text, Normalizer.Form.NFC)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[_\\s]", "-");
                    return names.contains("frames")
                            && manifest.path("atlases").path(0).path("frames").propertyNames().stream()
                                    .allMatch(names::contains);
                })
                .findFirst()
                .orElseGet(() -> new String(content, UTF_8));
    }

    /** The JDK cannot decode every JPEG that the verifier can. Such a one keeps its pixels as they are, and the one number that turns them. */
    private static byte[] newJpeg(byte[] file) {
        int orientation = PictureMetadata.orientation(file);
        byte[] stripped = PictureMetadata.strip(file);
        return decode(file)
                .or(() -> decode(stripped))
                .map(image -> JpegWriter.write(upright(image, orientation), file.length))
                .orElseGet(() -> {
                    byte[] start = HexFormat.of().parseHex(ORIENTATION_ALONE.formatted(orientation));
                    byte[] whole = new byte[start.length + stripped.length - 2];
                    ByteBuffer.wrap(whole).put(start).put(stripped, 2, stripped.length - 2);
                    return whole;
                });
    }

    private static Optional<BufferedImage> decode(byte[] file) {
        try {
            return Optional.ofNullable(ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(file))));
        } catch (IOException | RuntimeException e) {
            return Optional.empty();
        }
    }

    private static BufferedImage upright(BufferedImage stored, int orientation) {
        int width = stored.getWidth();
        int height = stored.getHeight();
        boolean across = orientation == 2 || orientation == 3 || orientation >= 7;
        boolean down = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        boolean diagonal = orientation >= 5;
        // Java takes grey for linear light, and would brighten it.
        boolean grey = stored.getRaster().getNumBands() == 1;
        BufferedImage upright =
                new BufferedImage(diagonal ? height : width, diagonal ? width : height, BufferedImage.TYPE_3BYTE_BGR);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int fromX = across ? width - 1 - x : x;
                int fromY = down ? height - 1 - y : y;
                int color =
                        grey ? stored.getRaster().getSample(fromX, fromY, 0) * 0x010101 : stored.getRGB(fromX, fromY);
                upright.setRGB(diagonal ? y : x, diagonal ? x : y, color);
            }
        }
        return upright;
    }
}
