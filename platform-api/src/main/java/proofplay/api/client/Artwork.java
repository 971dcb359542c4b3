package proofplay.api.client;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.function.IntConsumer;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtStatus;
import tools.jackson.core.type.TypeReference;

/** The art of one version of a level. */
public final class Artwork {
    private final Transport transport;
    private final String level;
    private final int version;

    Artwork(Transport transport, String level, int version) {
        this.transport = transport;
        this.level = level;
        this.version = version;
    }

    /** What players see, which is {@link ArtPack#NONE} for most levels. */
    public ArtPack pack() {
        return transport.get(route(""), new TypeReference<>() {});
    }

    /** Downloads a variant, telling {@code progress} how many bytes have come. */
    public byte[] file(ArtPack.Variant variant, IntConsumer progress) {
        ByteArrayOutputStream content = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int from, int length) {
                if (count + length > Math.min(variant.bytes(), ArtPack.MAX_BYTES)) {
                    throw new IllegalArgumentException("The file is longer than the server said.");
                }
                super.write(bytes, from, length);
                progress.accept(count);
            }
        };
        transport.copy(Route.of("levels", level, "versions", version, "art", "files", variant.sha256()), content);
        return content.toByteArray();
    }

    /** Uploads a zipped pack. It replaces the version's art once it has passed its checks. */
    public ArtStatus attach(byte[] zip) {
        return transport.call("PUT", route(""), new Body("application/zip", zip), new TypeReference<>() {});
    }

    /** Attaches the art of another version of the same level. */
    public ArtStatus copyFrom(int other) {
        return transport.call("PUT", route("").with("from", other), null, new TypeReference<>() {});
    }

    public void detach() {
        transport.send("DELETE", route(""), null);
    }

    public ArtStatus status() {
        return transport.get(route("/status"), new TypeReference<>() {});
    }

    /** The status once the newest upload has been checked, or as it stands when patience runs out. */
    public ArtStatus await(Duration patience) {
        return Polling.until(this::status, now -> now.status() != ArtStatus.State.PENDING, patience);
    }

    private Route route(String ending) {
        return new Route(Route.of("levels", level, "versions", version, "art").path() + ending, "");
    }
}
