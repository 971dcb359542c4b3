package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.testing.Samples;
import proofplay.view.Palette;
import proofplay.view.TestCard;

/** Holds the desktop's and the browser's canvas to the verifier's, on the {@link TestCard}. */
class CanvasConformanceTest {
    /** Edges are smoothed in different ways, so pixels are compared as the means of small blocks. */
    private static final int BLOCK = 4;

    private static final int TOLERANCE = 24;

    /** In pixels, for the edges of a text's ink. */
    private static final int TEXT_TOLERANCE = 3;

    @TempDir
    Path home;

    @Test
    void everyBackEndDrawsTheSamePicture() throws IOException {
        try (ClientWindow screen = new ClientWindow(home)) {
            screen.run(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    Samples.ROOT.resolve("game-client/target/game-client.jar")
                            + File.pathSeparator
                            + Samples.ROOT.resolve("verifier-service/target/classes"),
                    Samples.ROOT
                            .resolve("acceptance/src/test/resources/DrawTestCard.java")
                            .toString(),
                    home.toString());
        }
        BufferedImage verifier = ImageIO.read(home.resolve("verifier.png").toFile());
        BufferedImage desktop = ImageIO.read(home.resolve("desktop.png").toFile());
        BufferedImage browser = inBrowser(verifier.getWidth(), verifier.getHeight());

        assertThat(Map.of("desktop", differences(verifier, desktop), "browser", differences(verifier, browser)))
                .allSatisfy((name, cells) -> assertThat(cells).as(name).isEmpty());
        desktop.createGraphics().fillRect(2, 2, 2, 4);
        assertThat(differences(verifier, desktop)).as("a speck of 8 pixels").containsExactly(0);
    }

    private static BufferedImage inBrowser(int width, int height) throws IOException {
        try (Tab tab = Tab.visitor()) {
            tab.open("/play");
            String png = (String) tab.page().evaluate("""
                async ([width, height]) => {
                  const host = document.body.appendChild(document.createElement('div'));
                  host.className = 'pp-surface';
                  host.style.cssText = `width: ${width}px; height: ${height}px`;
                  (await import('/player/player.js')).testCard(host);
                  return host.firstChild.toDataURL().split(',')[1];
                }""", List.of(width, height));
            return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png)));
        }
    }

    /** The numbers of the cells that differ. */
    private static List<Integer> differences(BufferedImage one, BufferedImage other) {
        return IntStream.range(0, TestCard.COLUMNS * TestCard.ROWS)
                .filter(cell -> {
                    BufferedImage ours = cell(one, cell);
                    BufferedImage theirs = cell(other, cell);
                    return cell / TestCard.COLUMNS == TestCard.TEXT_ROW
                            ? inkDistance(ours, theirs) > TEXT_TOLERANCE
                            : blockDistance(ours, theirs) > TOLERANCE;
                })
                .boxed()
                .toList();
    }

    private static BufferedImage cell(BufferedImage card, int cell) {
        return card.getSubimage(
                cell % TestCard.COLUMNS * TestCard.CELL,
                cell / TestCard.COLUMNS * TestCard.CELL,
                TestCard.CELL,
                TestCard.CELL);
    }

    private static int blockDistance(BufferedImage one, BufferedImage other) {
        int blocks = TestCard.CELL / BLOCK;
        int[] sums = new int[3 * blocks * blocks];
        for (int at = 0; at < TestCard.CELL * TestCard.CELL; at++) {
            int x = at % TestCard.CELL;
            int y = at / TestCard.CELL;
            for (int channel = 0; channel < 3; channel++) {
                sums[3 * (y / BLOCK * blocks + x / BLOCK) + channel] +=
                        ((one.getRGB(x, y) >> (8 * channel)) & 0xff) - ((other.getRGB(x, y) >> (8 * channel)) & 0xff);
            }
        }
        return IntStream.of(sums).map(Math::abs).max().orElseThrow() / (BLOCK * BLOCK);
    }

    private static double inkDistance(BufferedImage one, BufferedImage other) {
        Rectangle ours = ink(one);
        Rectangle theirs = ink(other);
        return Math.max(
                Math.max(Math.abs(ours.getMinX() - theirs.getMinX()), Math.abs(ours.getMaxX() - theirs.getMaxX())),
                Math.abs(ours.getCenterY() - theirs.getCenterY()));
    }

    private static Rectangle ink(BufferedImage cell) {
        Rectangle ink = new Rectangle(0, 0, -1, -1);
        IntStream.range(0, TestCard.CELL * TestCard.CELL)
                .filter(at ->
                        (cell.getRGB(at % TestCard.CELL, at / TestCard.CELL) & 0xff) > (Palette.NIGHT & 0xff) + 60)
                .forEach(at -> ink.add(at % TestCard.CELL, at / TestCard.CELL));
        return ink;
    }
}
