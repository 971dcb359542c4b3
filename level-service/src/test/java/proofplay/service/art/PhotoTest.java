package proofplay.service.art;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import proofplay.api.client.Artwork;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.art.ArtPack;
import proofplay.art.Pixels;
import proofplay.art.files.Textures;
import proofplay.art.pack.PackFiles;
import proofplay.service.TestSite;
import proofplay.testing.Packs;
import proofplay.testing.Walk;

/** Wherever a phone's photo is uploaded, it is served upright and without its Exif. */
class PhotoTest {
    private static final String PLACE = "N50E014!";

    private final TestSite site = TestSite.shared();

    @Test
    void asALevelsBackgroundAndInItsStoredArchive() throws IOException, SQLException {
        ProofplayClient author = site.member();
        String id = publish(author, level("Holiday"));
        Artwork art = author.art(id, 1);

        for (ArtPack.Variant variant : Packs.attach(art, Map.of("background.jpg", photo()))
                .images()
                .getFirst()
                .variants()) {
            requireUprightAndClean(art.file(variant, progress -> {}));
        }
        assertThat(site.column("""
                        select encode(art_file.content, 'hex') from art_file join art_pack_file using (sha256) join art_pack p on p.id = pack_id
                        join level_version v on v.id = version_id where not served and level_id = '%s'""".formatted(id)))
                .singleElement()
                .satisfies(hex -> requireUprightAndClean(
                        PackFiles.unzip(HexFormat.of().parseHex(hex)).files().get("background.jpg")));
    }

    @Test
    void inAGamesPackage() throws IOException {
        byte[] file = Walk.file(
                Walk.manifest("photo-walk", false),
                Walk.module(),
                Map.of("art.zip", Packs.zip(Map.of("background.jpg", photo())), "screenshot.jpg", photo()));

        String hash = site.admin().games().install(file).game().rules().hash();

        Map<String, byte[]> served =
                PackFiles.unzip(site.visitor().games().download(hash)).files();
        assertThat(served).containsOnlyKeys("game.yaml", "rules.wasm", "art.zip");
        requireUprightAndClean(PackFiles.unzip(served.get("art.zip")).files().get("background.jpg"));
    }

    @Test
    void asTheSitesLogo() throws IOException {
        site.admin().site().setLogo(photo());
        try {
            requireUprightAndClean(site.visitor().site().logo());
        } finally {
            site.admin().site().removeLogo();
        }
    }

    /** Its left half is red, and Exif turns that to the top. */
    private static byte[] photo() throws IOException {
        int[] argb = new int[64 * 64];
        Arrays.setAll(argb, i -> i % 64 < 32 ? Packs.RED : Packs.BLUE);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ImageIO.write(new Pixels(64, 64, argb).image(), "jpeg", plain);
        ByteArrayOutputStream photo = new ByteArrayOutputStream();
        photo.write(HexFormat.of()
                .parseHex("ffd8ffe1002a4578696600004d4d002a00000008000101120003000000010006000000000000"));
        photo.write(PLACE.getBytes(ISO_8859_1));
        photo.write(plain.toByteArray(), 2, plain.size() - 2);
        return photo.toByteArray();
    }

    private static void requireUprightAndClean(byte[] file) {
        Pixels pixels = Textures.read(file).decode(0);
        assertThat(new String(file, ISO_8859_1)).doesNotContain(PLACE, "Exif");
        assertThat(pixels.at(pixels.width() - 1, 0) >> 16 & 0xff).isGreaterThan(240);
    }
}
