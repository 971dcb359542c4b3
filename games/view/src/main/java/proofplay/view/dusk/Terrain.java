package proofplay.view.dusk;

import static proofplay.view.dusk.Moment.noise;

import java.util.List;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.Kind;
import proofplay.rules.dusk.Piece;
import proofplay.view.Palette;

/** Draws platforms and hazards. Each kind has a shape of its own as well as a colour, and is dashed while absent. */
final class Terrain {
    static final int SHADOW = 0xff2b1d57;
    static final int SHADOW_EDGE = 0xffa982ff;
    static final int LIGHT = 0xffffd45c;
    private static final int LIGHT_EDGE = 0xfffffbe0;
    static final int DANGER = 0xffff3d5e;
    private static final float SLAB = 14;
    private static final float TOOTH = 20;

    /** A platform at the start is drawn from this far before it, so that the runner does not begin on its edge. */
    private static final int RUN_UP = 600;

    private final Camera camera;
    private final Moment now;

    Terrain(Camera camera, Moment now) {
        this.camera = camera;
        this.now = now;
    }

    void paint(Course course) {
        List<Piece> platforms = course.platforms().stream()
                .filter(piece -> camera.shows(piece.x(), piece.right()))
                .map(piece ->
                        piece.x() == 0 ? new Piece(-RUN_UP, piece.y(), piece.width() + RUN_UP, 0, piece.kind()) : piece)
                .toList();
        platforms.stream().filter(piece -> piece.kind() == Kind.PLAIN).forEach(this::island);
        platforms.stream().filter(piece -> piece.kind() != Kind.PLAIN).forEach(this::slab);
        for (Piece hazard : course.hazards()) {
            if (camera.shows(hazard.x(), hazard.right())) {
                hazard(hazard, platforms.stream().anyMatch(ground -> standsOn(hazard, ground)));
            }
        }
    }

    private static boolean standsOn(Piece hazard, Piece ground) {
        return hazard.y() + hazard.height() == ground.y()
                && hazard.height() <= 2 * TOOTH
                && ground.x() < hazard.right()
                && hazard.x() < ground.right();
    }

    private void island(Piece piece) {
        if (Tiles.lay(camera, piece, now.blend(0xffffffff, 0xfff0c0c0, 0xff9a96d8))) {
            return;
        }
        Cells cells = new Cells(piece, 24);
        int count = cells.end - cells.first + 1;
        if (count < 2) {
            return;
        }
        for (int layer = 0; layer < 2; layer++) {
            float[] rock = new float[2 * count + 4];
            for (int i = 0; i < count; i++) {
                int cell = cells.first + i;
                float inland = Math.min(1, Math.min(cell, cells.count - cell) / 2.2f);
                float depth = layer == 0 ? 22 + 18 * noise(cell, piece.x()) : 7 + 9 * noise(cell, piece.x() + 1);
                rock[2 * i] = cells.x(cell) + (cell == 0 ? 3 : 0) - (cell == cells.count ? 3 : 0);
                rock[2 * i + 1] = piece.y() + 15 + inland * depth - 2 * layer;
            }
            rock[2 * count] = cells.x(cells.end) - 1;
            rock[2 * count + 1] = piece.y() + 4;
            rock[2 * count + 2] = cells.x(cells.first) + 1;
            rock[2 * count + 3] = piece.y() + 4;
            camera.polygon(
                    rock,
                    layer == 0
                            ? now.blend(0xff7a5650, 0xff55304f, 0xff37335f)
                            : now.blend(0xffa87a5e, 0xff7d485a, 0xff4d487e));
        }
        int grass = now.blend(0xff3fa65c, 0xff4f8a5e, 0xff3c8f8c);
        int lit = now.blend(0xff9be070, 0xffd9d076, 0xff86dcc4);
        for (int cell = cells.first; cell < cells.end; cell++) {
            float x = cells.x(cell) + cells.size * (0.3f + 0.4f * noise(cell, piece.y()));
            camera.circle(x, piece.y() + 8, 3 + 3 * noise(cell, piece.x() + 2), grass);
            if (noise(cell, piece.x() + 3) > 0.8f) {
                float sway = 1.5f * now.wave(0.5f, cell);
                camera.line(x, piece.y(), x + sway, piece.y() - 6, 1.3f, grass);
                camera.circle(x + sway, piece.y() - 7, 2, now.blend(0xffffffff, 0xffffe0d0, 0xffb6f5ff));
            }
        }
        camera.rect(cells.left(), piece.y(), cells.width(), 10, 5, grass);
        camera.rect(cells.left() + 1, piece.y(), cells.width() - 2, 4, 2, lit);
    }

    private void slab(Piece piece) {
        Cells cells = new Cells(piece, 18);
        if (cells.end <= cells.first) {
            return;
        }
        boolean light = piece.kind() == Kind.LIGHT;
        float y = piece.y();
        float solid = solidity(piece.kind());
        if (solid < 1) {
            int dash = outline(piece.kind());
            // A dark wash keeps the dashes clear against the twilight, which is when they matter most.
            int wash = light ? 0xff5c3208 : SHADOW;
            camera.rect(cells.left(), y - 1, cells.width(), SLAB + 3, 5, Palette.fade(wash, isBright() ? 0.1f : 0.5f));
            for (int cell = cells.first; cell < cells.end; cell++) {
                camera.rect(cells.x(cell) + 4, y, cells.size - 8, 2, 1, dash);
                if (light) {
                    camera.circle(cells.x(cell) + cells.size / 2, y + SLAB - 1, 1.6f, dash);
                } else {
                    camera.polygon(tooth(cells.x(cell) + cells.size / 2, y + SLAB - 3, 3, 5), dash);
                }
            }
        }
        if (solid <= 0 || Tiles.lay(camera, piece, Palette.fade(0xffffffff, solid))) {
            return;
        }
        int body = Palette.fade(light ? LIGHT : SHADOW, solid);
        int edge = Palette.fade(light ? LIGHT_EDGE : SHADOW_EDGE, solid);
        camera.gradient(
                cells.left() + 3, y + SLAB - 2, cells.width() - 6, 40, Palette.fade(body, 0.3f), Palette.fade(body, 0));
        for (int cell = cells.first; cell < cells.end; cell++) {
            float x = cells.x(cell) + cells.size / 2;
            float stir = now.wave(0.6f, 1.7f * cell);
            if (light) {
                camera.circle(x, y + SLAB + 6 + 2 * stir, 1.2f + 1.6f * noise(cell, piece.x()), body);
            } else {
                camera.polygon(
                        tooth(x, y + SLAB - 1, cells.size * 0.4f, 7 + 9 * noise(cell, piece.x()) + 2 * stir), body);
            }
        }
        camera.rect(cells.left(), y, cells.width(), SLAB, 5, body);
        camera.rect(cells.left() + 1, y, cells.width() - 2, 3.5f, 2, edge);
    }

    private void hazard(Piece piece, boolean standing) {
        float solid = solidity(piece.kind());
        int body = Palette.fade(
                switch (piece.kind()) {
                    case PLAIN -> 0xff8f1238;
                    case SHADOW -> SHADOW;
                    case LIGHT -> LIGHT;
                },
                solid);
        int edge = Palette.fade(DANGER, solid);
        int rim = Palette.fade(Emblems.INK, solid);
        int absent = outline(piece.kind());
        Cells cells = new Cells(piece, TOOTH);
        int rows = standing ? 1 : Math.max(1, Math.round(piece.height() / TOOTH));
        for (int cell = cells.first; cell < cells.end; cell++) {
            float x = cells.x(cell) + cells.size / 2;
            for (int row = 0; row < rows; row++) {
                float y = piece.y() + piece.height() * (standing ? 1 : (row + 0.5f) / rows);
                float half = cells.size / 2;
                float tall = piece.height() + 5f;
                if (standing && solid < 1) {
                    camera.line(x - half + 3, y - 1, x, y - tall + 5, 1.3f, absent);
                    camera.line(x + half - 3, y - 1, x, y - tall + 5, 1.3f, absent);
                } else if (solid < 1) {
                    camera.ring(x, y, 6, 1.3f, absent);
                }
                if (standing && solid > 0) {
                    camera.polygon(tooth(x, y + 1, half + 2, -tall - 4), rim);
                    camera.polygon(tooth(x, y, half, -tall + 1), edge);
                    camera.polygon(tooth(x, y, half - 4, -tall + 10), body);
                } else if (solid > 0) {
                    float turn = 6 * noise(cell, row) + now.clock * ((cell + row) % 2 == 0 ? 0.9f : -0.9f);
                    Emblems.star(camera, x, y, 17, 7, turn, rim);
                    Emblems.star(camera, x, y, 13.5f, 7, turn, edge);
                    camera.circle(x, y, 4.5f, body);
                }
            }
        }
    }

    /** 1 for what is solid and 0 for what is absent. What is about to go pulses, ever faster. */
    private float solidity(Kind kind) {
        if (!kind.isSolidIn(now.phase)) {
            return 0;
        }
        if (kind != now.leaving() || now.change == 0) {
            return 1;
        }
        return now.calm
                ? 1 - 0.4f * now.change
                : 0.78f + 0.22f * (float) Math.cos(4 * Math.PI * now.change * now.change);
    }

    private int outline(Kind kind) {
        if (isBright()) {
            return kind == Kind.LIGHT ? 0xffb86a00 : SHADOW;
        }
        return kind == Kind.LIGHT ? 0xffffeb99 : 0xffcdb8ff;
    }

    /** Outlines switch from dark to pale at once, since any shade between is lost against the sky. */
    private boolean isBright() {
        return now.night < 0.3f;
    }

    /** A triangle on a level base, pointing down for a positive length. */
    private static float[] tooth(float x, float base, float half, float length) {
        return new float[] {x - half, base, x + half, base, x, base + length};
    }

    /** A piece cut into equal cells, of which those from {@code first} to before {@code end} are in sight. */
    private final class Cells {
        final int count;
        final float size;
        final int first;
        final int end;
        private final float origin;

        Cells(Piece piece, float roughSize) {
            origin = piece.x();
            count = Math.max(1, Math.round(piece.width() / roughSize));
            size = piece.width() / (float) count;
            first = Math.max(0, (int) ((camera.left() - 30 - origin) / size));
            end = Math.min(count, (int) ((camera.right() + 60 - origin) / size) + 1);
        }

        float x(int cell) {
            return origin + cell * size;
        }

        float left() {
            return x(first);
        }

        float width() {
            return x(end) - x(first);
        }
    }
}
