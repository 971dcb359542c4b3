package proofplay.client.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import proofplay.api.Json;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.site.SiteInfo;
import tools.jackson.core.JacksonException;

/** What a server last said of itself, kept so that the menu shows it from the first frame, and offline. */
public final class KnownIdentity {
    private final Path file;
    private volatile Kept kept;
    private volatile SiteInfo info;

    /** {@code logo} is a PNG in Base64, or empty. */
    record Kept(String json, String logo) {}

    KnownIdentity(Path file, SaveFiles files) {
        this.file = file;
        kept = files.read(file, Kept.class).orElseGet(() -> new Kept(Json.write(SiteInfo.DEFAULT), ""));
        info = parse(kept.json());
    }

    public SiteInfo info() {
        return info;
    }

    public Optional<byte[]> logo() {
        return Optional.of(kept.logo()).filter(text -> !text.isEmpty()).map(Base64.getMimeDecoder()::decode);
    }

    /** Asks the server, and says whether anything has changed. It blocks. */
    public boolean refresh(ProofplayClient server) throws IOException {
        SiteInfo now = server.site().info();
        if (now.equals(info)) {
            return false;
        }
        String logo = now.logo() == null
                ? ""
                : now.logo().equals(info.logo())
                        ? kept.logo()
                        : Base64.getEncoder().encodeToString(server.site().logo());
        kept = new Kept(Json.write(now), logo);
        info = now;
        SaveFiles.write(file, SaveFiles.text(kept));
        return true;
    }

    private static SiteInfo parse(String json) {
        try {
            return Json.MAPPER.readValue(json, SiteInfo.class);
        } catch (JacksonException ofAnotherRelease) {
            return SiteInfo.DEFAULT;
        }
    }
}
