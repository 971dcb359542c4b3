import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.lang.reflect.Constructor;
import javax.imageio.ImageIO;
import proofplay.client.backend.GdxCanvas;
import proofplay.view.Canvas;
import proofplay.view.TestCard;

/** Writes the test card into a folder, as the verifier and the desktop client draw it. */
public class DrawTestCard {
    private static final int WIDTH = TestCard.COLUMNS * TestCard.CELL;
    private static final int HEIGHT = TestCard.ROWS * TestCard.CELL;

    public static void main(String[] args) throws Exception {
        System.setProperty("java.awt.headless", "true");
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        Constructor<?> verifiers = Class.forName("proofplay.verifier.ImageCanvas").getDeclaredConstructors()[0];
        verifiers.setAccessible(true);
        TestCard.paint((Canvas) verifiers.newInstance(graphics, WIDTH, HEIGHT, null));
        ImageIO.write(image, "png", new File(args[0], "verifier.png"));

        Lwjgl3ApplicationConfiguration window = new Lwjgl3ApplicationConfiguration();
        window.disableAudio(true);
        new Lwjgl3Application(new ApplicationAdapter() {
            @Override
            public void create() {
                new GdxCanvas().capture(WIDTH, HEIGHT, TestCard::paint).begin();
                PixmapIO.writePNG(Gdx.files.absolute(args[0] + "/desktop.png"), Pixmap.createFromFrameBuffer(0, 0, WIDTH, HEIGHT));
                Gdx.app.exit();
            }
        }, window);
    }
}
