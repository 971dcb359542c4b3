package proofplay.api.verifier;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.art.ArtPack;

/**
 * A checked pack, or why there is none.
 *
 * @param files the content of each variant, by its hash
 * @param thumbnail a PNG of the level in this art
 * @param archive the upload without its pictures' metadata; null if it had none
 */
@SuppressWarnings("ArrayRecordComponent")
public record ArtResponse(
        @Nullable String refusal,
        ArtPack pack,
        Map<String, byte[]> files,
        List<String> warnings,
        byte[] thumbnail,
        byte @Nullable [] archive) {
    public static final ArtResponse NONE = new ArtResponse(null, ArtPack.NONE, Map.of(), List.of(), new byte[0], null);

    public static ArtResponse refused(String reason) {
        return new ArtResponse(reason, ArtPack.NONE, Map.of(), List.of(), new byte[0], null);
    }
}
