package proofplay.art;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static proofplay.art.Samples.noise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.Atlas;
import proofplay.art.codecs.LibKtx;
import proofplay.art.files.Textures;
import proofplay.art.pack.CheckedPack;
import proofplay.art.pack.Display;
import proofplay.art.pack.LoadedArt;
import proofplay.art.pack.PackCheck;
import proofplay.art.pack.PackFiles;
import proofplay.art.starter.StarterArt;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.view.Looks;
import proofplay.view.art.Art;
import proofplay.view.art.Sprite;

class PacksTest {
    static final String ATLAS = """
            {"frames": {
              "nodes/Bulb_Positive.png": {"frame": {"x": 0, "y": 0, "w": 16, "h": 16}, "rotated": false},
              "wall.png": {"frame": {"x": 16, "y": 2, "w": 8, "h": 12}, "rotated": true, "trimmed": true,
                "spriteSourceSize": {"x": 4, "y": 1, "w": 8, "h": 12}, "sourceSize": {"w": 16, "h": 32}}},
             "meta": {"app": "a packer", "image": "sprites.png", "size": {"w": 32, "h": 16}, "scale": "1"}}""";
    private static final byte[] SHEET = Samples.picture(32, 16, true).png();

    static PackFiles pack(Map<String, byte[]> files) {
        return new PackFiles(new TreeMap<>(files));
    }

    private static PackFiles sprites(String atlas) {
        return pack(Map.of("sprites.png", SHEET, "sprites.json", atlas.getBytes(UTF_8)));
    }

    private static CheckedPack variants() {
        return PackCheck.withPngs(pack(Map.of(
                "background.jpg", Samples.jpeg(Samples.picture(64, 32, false)),
                "background.dds", Samples.dds("DXT1", noise(Encoding.DXT1, 64, 32, 1)),
                "background.ktx2", LibKtx.encodeBasis(Samples.mips(64, 32, 1, false), false),
                "background@2x.dds", Samples.dds("DXT5", noise(Encoding.DXT5, 128, 64, 1)),
                "background@2x.astc",
                        Samples.astc(LibKtx.encodeAstc(Samples.mips(128, 64, 1, false), Encoding.ASTC_12X12)),
                "sprites.png", SHEET,
                "sprites@2x.png", Samples.picture(64, 32, true).png(),
                "sprites.json", ATLAS.getBytes(UTF_8))));
    }

    @Test
    void anImageHasOneNameAndSizeAndAPngAtEachScale() {
        CheckedPack checked = variants();
        ArtPack.Image background = checked.pack().images().getFirst();

        assertThat(List.of(background.name(), background.width(), background.height()))
                .containsExactly("background", 64, 32);
        assertThat(background.variants().stream()
                        .filter(ArtPack.Variant::derived)
                        .map(ArtPack.Variant::file))
                .containsExactly("background@1x.png", "background@2x.png");
        assertThat(Samples.psnr(
                        Samples.picture(64, 32, false),
                        Textures.read(checked.content(background.png())).decode(0)))
                .isGreaterThan(35);
    }

    @Test
    void aMachineGetsTheBestVariantForItsGpuAndScreen() {
        ArtPack.Image image = variants().pack().images().getFirst();

        assertThat(Map.of(
                        new Display(Set.of(Family.S3TC), 1, 4096), "background.dds",
                        new Display(Set.of(Family.ASTC), 1, 4096), "background.ktx2",
                        new Display(Set.of(Family.PVRTC), 1.2f, 4096), "background.jpg",
                        new Display(Set.of(Family.S3TC), 2, 4096), "background@2x.dds",
                        new Display(Set.of(Family.S3TC, Family.ASTC), 1.5f, 4096), "background@2x.astc",
                        new Display(Set.of(), 2, 4096), "background@2x.astc",
                        new Display(Set.of(Family.S3TC), 2, 64), "background.dds"))
                .allSatisfy((display, file) ->
                        assertThat(display.best(image).orElseThrow().file()).isEqualTo(file));
    }

    @Test
    void loadingFetchesOneVariantOfEachImageOnWorkersAndReportsProgress() {
        CheckedPack checked = variants();
        List<String> fetched = new CopyOnWriteArrayList<>();
        List<Double> progress = new ArrayList<>();

        LoadedArt loaded = LoadedArt.load(
                checked.pack(),
                new Display(Set.of(Family.S3TC), 2, 4096),
                (variant, bytes) -> {
                    fetched.add(Thread.currentThread().getName() + " " + variant.file());
                    return checked.content(variant);
                },
                job -> new Thread(job, "worker").start(),
                progress::add);

        assertThat(fetched).containsExactlyInAnyOrder("worker background@2x.dds", "worker sprites@2x.png");
        assertThat(loaded.images().stream().map(image -> image.blocks().format()))
                .containsExactly("dxt5", "rgba");
        assertThat(progress).isSorted().hasSizeGreaterThan(2).endsWith(1.0);
        Sprite wall = loaded.images().getLast().addTo(Art.NONE).sprite("wall").orElseThrow();
        assertThat(List.of(
                        wall.left(), wall.width(), wall.aspect(), wall.patch().right()))
                .containsExactly(0.25f, 0.5f, 0.5f, 27.5f / 32);
    }

    @Test
    void oneBrokenImageDoesNotCostTheOther() {
        CheckedPack checked = variants();
        LoadedArt loaded = LoadedArt.load(
                checked.pack(),
                Display.PLAIN,
                (variant, bytes) -> variant.file().startsWith("sprites") ? checked.content(variant) : SHEET,
                Runnable::run,
                part -> {});

        assertThat(loaded.images().stream().map(LoadedArt.Image::name)).containsExactly("sprites");
        assertThat(loaded.problems()).containsExactly("background.jpg: The file was damaged on its way.");
    }

    @Test
    void anAtlasReadsTheSameInEitherFormHoweverItWasSaved() {
        Atlas atlas = PackCheck.of(sprites(ATLAS)).pack().atlases().getFirst();
        String array = """
                // saved by an editor\r
                {"Frames": [
                  {"filename": "bulb-positive", "frame": {"x": "0", "y": 0, "w": 16.0, "h": 16},},
                  {"filename": "Wall@2x.PNG", "frame": {"x": 16, "y": 2, "w": 8, "h": 12}, "rotated": "true",
                   "spriteSourceSize": {"x": 4, "y": 1}, "sourceSize": {"w": 16, "h": 32}}]}""";

        assertThat(atlas.frames())
                .containsOnlyKeys("bulb-positive", "wall")
                .containsEntry("wall", new Atlas.Frame(16, 2, 8, 12, true, 4, 1, 16, 32));
        assertThat(PackCheck.of(pack(Map.of("Sprites@1X.PNG", SHEET, "SPRITES.JSON", array.getBytes(UTF_16))))
                        .pack()
                        .atlases())
                .containsExactly(atlas);
    }

    @Test
    void aFolderAndItsArchiveAreTheSamePackWhateverTheSystemAdds(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("background.png"), SHEET);
        Files.write(folder.resolve(".DS_Store"), SHEET);
        Files.writeString(folder.resolve("README.txt"), "Mine.");
        byte[] zip = pack(Map.of(
                        "My art/", new byte[0],
                        "My art/background.png", SHEET,
                        "My art\\Thumbs.db", SHEET,
                        "__MACOSX/My art/._background.png", new byte[3],
                        "../README.txt", new byte[1]))
                .zip();

        CheckedPack unzipped = PackCheck.of(PackFiles.unzip(zip));
        assertThat(unzipped.pack())
                .isEqualTo(PackCheck.of(PackFiles.read(folder)).pack());
        assertThat(unzipped.warnings()).containsExactly("README.txt is not art, so players will not get it.");
    }

    @Test
    void aMistakeIsNamedWithItsFile() {
        byte[] json = ATLAS.getBytes(UTF_8);
        Map.of(
                        "The pack has no image", pack(Map.of()),
                        "sky.png: A pack's files have names", pack(Map.of("sky.png", SHEET)),
                        "background@2x.png: The image is 32 x 16, but to match background.png it must be 64 x 32",
                                pack(Map.of("background.png", SHEET, "background@2x.png", SHEET)),
                        "sprites.png: The sheet needs an atlas", pack(Map.of("sprites.png", SHEET)),
                        "sprites@2x.json: The atlas has no sheet",
                                pack(Map.of("sprites.png", SHEET, "sprites@2x.json", json)),
                        "sprites.json: frames.wall.png.frame: The frame reaches outside",
                                sprites(ATLAS.replace("\"x\": 16", "\"x\": 21")),
                        "sprites.json: meta.size: This is not the size",
                                sprites(ATLAS.replace("\"w\": 32", "\"w\": 64")),
                        "sprites.json: The JSON is not valid, or repeats a key, at line 3",
                                sprites(ATLAS.replace("true,", "true")),
                        "sprites.json: frames: An atlas needs frames", sprites("{}"))
                .forEach((message, files) ->
                        assertThatThrownBy(() -> PackCheck.of(files), message).hasMessageStartingWith(message));
        assertThat(PackCheck.unused(PackCheck.of(sprites(ATLAS)).pack(), List.of("wall", "node")))
                .containsExactly("The game has no use for the sprites bulb-positive. It draws wall, node.");
    }

    @Test
    void everyGameHasAStarterPackThatItsLookUses() {
        for (Game game : Games.all()) {
            ArtPack pack = PackCheck.of(new StarterArt(game.id()).files()).pack();

            assertThat(pack.images()).hasSize(2);
            assertThat(pack.atlases()).hasSize(2);
            assertThat(PackCheck.unused(pack, Looks.of(game).sprites())).isEmpty();
        }
    }
}
