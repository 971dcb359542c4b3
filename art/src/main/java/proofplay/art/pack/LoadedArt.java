package proofplay.art.pack;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import proofplay.api.files.Hashes;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtPack.Variant;
import proofplay.api.wire.art.Atlas;
import proofplay.art.BadArtException;
import proofplay.art.Blocks;
import proofplay.art.files.Textures;
import proofplay.view.art.Art;

/** The images of a pack that are ready for the GPU, and what kept the others away. */
public record LoadedArt(List<Image> images, List<String> problems) {
    public static final LoadedArt NONE = new LoadedArt(List.of(), List.of());

    /** The share of an image's progress that is its download. */
    private static final double FETCHING = 0.8;

    /** One variant, with its atlas if it is the sheet of sprites. */
    public record Image(
            String name,
            String file,
            Blocks blocks,
            @Nullable Atlas atlas) {
        /** The art once a canvas holds this image too. */
        public Art addTo(Art art) {
            return atlas == null
                    ? art.withBackground(blocks.width(), blocks.height())
                    : art.withAtlas(Json.MAPPER.convertValue(atlas, Map.class));
        }
    }

    /** Where variants come from. */
    public interface Source {
        /** May tell {@code progress} how many bytes have come. */
        byte[] fetch(Variant variant, IntConsumer progress) throws IOException;
    }

    /** Fetches and decodes the best variant of each image on a worker of its own, and waits. Progress runs from 0 to 1. */
    public static LoadedArt load(
            ArtPack pack, Display display, Source source, Executor workers, DoubleConsumer progress) {
        List<ArtPack.Image> wanted = pack.images().stream()
                .filter(image -> List.of(ArtPack.BACKGROUND, ArtPack.SPRITES).contains(image.name()))
                .limit(2)
                .toList();
        AtomicIntegerArray percents = new AtomicIntegerArray(wanted.size());
        List<CompletableFuture<Image>> jobs = new ArrayList<>();
        for (int i = 0; i < wanted.size(); i++) {
            int index = i;
            DoubleConsumer own = part -> {
                synchronized (percents) {
                    percents.set(index, (int) (100 * part));
                    progress.accept(
                            IntStream.range(0, wanted.size()).map(percents::get).sum() / (100.0 * wanted.size()));
                }
            };
            jobs.add(CompletableFuture.supplyAsync(() -> image(pack, wanted.get(index), display, source, own), workers)
                    .whenComplete((image, failure) -> own.accept(1)));
        }
        List<Image> images = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (CompletableFuture<Image> job : jobs) {
            try {
                images.add(job.join());
            } catch (CompletionException e) {
                problems.add(
                        String.valueOf(e.getCause() == null ? e : e.getCause().getMessage()));
            }
        }
        return new LoadedArt(images, problems);
    }

    private static Image image(
            ArtPack pack, ArtPack.Image image, Display display, Source source, DoubleConsumer progress) {
        Variant variant = display.best(image)
                .orElseThrow(
                        () -> new BadArtException("The image is too large for this graphics card.").in(image.name()));
        try {
            byte[] file =
                    source.fetch(variant, bytes -> progress.accept(FETCHING * bytes / Math.max(1, variant.bytes())));
            if (!Hashes.sha256(file).equals(variant.sha256())) {
                throw new BadArtException("The file was damaged on its way.");
            }
            progress.accept(FETCHING);
            Atlas atlas = image.name().equals(ArtPack.SPRITES)
                    ? pack.atlas(variant.scale()).orElseThrow(() -> new BadArtException("The sheet has no atlas."))
                    : null;
            return new Image(image.name(), variant.file(), Textures.read(file).forGpu(display.families()), atlas);
        } catch (BadArtException e) {
            throw e.in(variant.file());
        } catch (IOException e) {
            throw new BadArtException("The file cannot be read: " + e.getMessage()).in(variant.file());
        }
    }
}
