package proofplay.client.backend;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextAttribute;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.InputStream;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Turns a line of any script into placed glyphs, with joining and right-to-left order. What the bundled DejaVu Sans lacks
 * comes from the first of the system's fonts that has it.
 */
final class Typesetter {
    static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    /** The size at which lines are set. Their measures are then given in ems. */
    static final float EM = 1000;

    private static final float BOLD_FROM = 24;

    record Glyph(Font font, int code, float x, float y) {}

    record Line(List<Glyph> glyphs, float width) {}

    private record Request(String text, boolean bold) {}

    private record Run(Font font, int start, int end, byte level) {}

    private final Font regular = bundled("DejaVuSans");
    private final Font bold = bundled("DejaVuSans-Bold");
    private final Map<Integer, Font> fallbacks = new HashMap<>();
    private final Cache<Request, Line> lines =
            Caffeine.newBuilder().maximumSize(4000).executor(Runnable::run).build();

    /** Headings, which are what is large, come out bold. */
    Line set(String text, float size) {
        return lines.get(new Request(text, size >= BOLD_FROM), this::set);
    }

    private Line set(Request request) {
        char[] text = request.text().toCharArray();
        List<Glyph> glyphs = new ArrayList<>();
        float pen = 0;
        for (Run run : runs(request)) {
            GlyphVector shaped = run.font().layoutGlyphVector(EXACT, text, run.start(), run.end(), run.level() & 1);
            for (int i = 0; i < shaped.getNumGlyphs(); i++) {
                Point2D at = shaped.getGlyphPosition(i);
                glyphs.add(new Glyph(
                        run.font(), shaped.getGlyphCode(i), (pen + (float) at.getX()) / EM, (float) at.getY() / EM));
            }
            pen += (float) shaped.getGlyphPosition(shaped.getNumGlyphs()).getX();
        }
        return new Line(glyphs, pen / EM);
    }

    /** Stretches of one font and direction, from left to right. */
    private List<Run> runs(Request request) {
        String text = request.text();
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        List<Run> runs = new ArrayList<>();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            Font font = font(text.codePointAt(at), request.bold() ? bold : regular);
            byte level = (byte) bidi.getLevelAt(at);
            boolean continues = !runs.isEmpty()
                    && runs.getLast().font().equals(font)
                    && runs.getLast().level() == level;
            runs.add(new Run(font, continues ? runs.removeLast().start() : at, text.offsetByCodePoints(at, 1), level));
        }
        Run[] ordered = runs.toArray(Run[]::new);
        byte[] levels = new byte[ordered.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = ordered[i].level();
        }
        if (ordered.length > 1) {
            Bidi.reorderVisually(levels, 0, ordered, 0, ordered.length);
        }
        return List.of(ordered);
    }

    private Font font(int character, Font usual) {
        if (usual.canDisplay(character)) {
            return usual;
        }
        return regular.canDisplay(character) ? regular : fallbacks.computeIfAbsent(character, this::search);
    }

    private Font search(int character) {
        Font system = new Font(Font.SANS_SERIF, Font.PLAIN, (int) EM);
        if (system.canDisplay(character)) {
            return system;
        }
        return Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                .filter(font -> font.canDisplay(character))
                .findFirst()
                .map(font -> font.deriveFont(EM))
                .orElse(regular);
    }

    private static Font bundled(String name) {
        String path = "/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf";
        try (InputStream file = Objects.requireNonNull(Typesetter.class.getResourceAsStream(path), path)) {
            return Font.createFont(Font.TRUETYPE_FONT, file)
                    .deriveFont(Map.of(TextAttribute.SIZE, EM, TextAttribute.KERNING, TextAttribute.KERNING_ON));
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("The font cannot be loaded; on Linux, install fontconfig.", e);
        }
    }
}
