package proofplay.art.pack;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import proofplay.api.wire.art.ArtPack;

/** A pack whose every file decodes. {@code files} holds the variants and their previews by hash. */
public record CheckedPack(ArtPack pack, Map<String, byte[]> files, List<String> warnings) {
    public byte[] content(ArtPack.Variant variant) {
        return Objects.requireNonNull(files.get(variant.sha256()));
    }
}
