package proofplay.verifier;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import proofplay.api.pictures.PictureMetadata;
import proofplay.api.verifier.LogoRequest;
import proofplay.art.BadArtException;
import proofplay.art.Pixels;
import proofplay.art.files.Textures;

/** The program that {@link ArtProcess} runs for a logo: it decodes the picture on its standard input, and answers with a square PNG of it. */
final class LogoWorker {
    private static final int SIDE = 512;

    private LogoWorker() {}

    public static void main(String[] args) {
        ArtProcess.work(LogoRequest.class, LogoWorker::answer);
    }

    private static LogoRequest.Response answer(LogoRequest request) {
        try {
            if (!PictureMetadata.isPngOrJpeg(request.file())) {
                throw new BadArtException("A logo is a PNG or JPEG file.");
            }
            Pixels picture = Textures.read(request.file()).decode(0);
            if (Math.max(picture.width(), picture.height()) > LogoRequest.LARGEST_SIDE) {
                throw new BadArtException("A logo is at most " + LogoRequest.LARGEST_SIDE + " pixels wide and high.");
            }
            return new LogoRequest.Response(null, squared(picture.image()).png());
        } catch (BadArtException e) {
            return new LogoRequest.Response(e.getMessage(), null);
        }
    }

    private static Pixels squared(BufferedImage image) {
        int longer = Math.max(image.getWidth(), image.getHeight());
        int width = Math.max(1, image.getWidth() * SIDE / longer);
        int height = Math.max(1, image.getHeight() * SIDE / longer);
        BufferedImage square = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = square.createGraphics();
        pen.drawImage(
                image.getScaledInstance(width, height, Image.SCALE_SMOOTH),
                (SIDE - width) / 2,
                (SIDE - height) / 2,
                null);
        pen.dispose();
        return Pixels.of(square);
    }
}
