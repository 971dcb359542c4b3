package proofplay.api.pictures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Rewrites ZIP archives that have already been held to their limits. One in which nothing changes keeps its bytes, and so its hash. */
public final class PictureArchives {
    private static final Pattern TEXT_NAME = Pattern.compile("(?is).*\\.(json|ya?ml|txt|md|tps)");
    /** Where macOS keeps a file's attributes, such as the address that it came from. */
    private static final Pattern APPLE_DOUBLE = Pattern.compile("(?s)(.*/)?\\._[^/]*");

    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private PictureArchives() {}

    /** A game's package with its art replaced. */
    public static byte[] gamePackage(byte[] file, UnaryOperator<byte[]> art) {
        return rewrite(file, (name, content) -> switch (name) {
            case "art.zip" -> Optional.of(art.apply(content));
            case "rules.wasm" -> Optional.of(content);
            default -> Optional.empty();
        });
    }

    /** {@code replacement} is given each entry's name and content. An entry that it does not replace stays only if it is text, since it may be a picture. */
    public static byte[] rewrite(byte[] zip, BiFunction<String, byte[], Optional<byte[]>> replacement) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        boolean changed = false;
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip), ISO_8859_1)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String name = entry.getName();
                byte[] content = in.readAllBytes();
                byte[] kept = replacement.apply(name, content).orElse(isText(name, content) ? content : null);
                changed |= !Arrays.equals(kept, content);
                if (kept != null) {
                    entries.put(name, kept);
                }
            }
            return changed ? zip(entries) : zip;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every picture format has zero bytes, and of texts only UTF-16 and UTF-32 do. */
    private static boolean isText(String name, byte[] content) {
        String bytes = new String(content, ISO_8859_1);
        return !APPLE_DOUBLE.matcher(name).matches()
                && (bytes.indexOf('\0') < 0
                        || (TEXT_NAME.matcher(name).matches() && !PictureMetadata.isPngOrJpeg(content)));
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(file)) {
            for (Map.Entry<String, byte[]> each : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(each.getKey());
                entry.setTimeLocal(NO_TIME);
                out.putNextEntry(entry);
                out.write(each.getValue());
            }
        }
        return file.toByteArray();
    }
}
