package proofplay.view.orbit;

import proofplay.view.Canvas;
import proofplay.view.Palette;

/** The flashes of destroyed satellites. When there are too many, the oldest make room. */
final class Sparks {
    private static final int MOST = 384;
    private static final int STAGES = 6;
    private static final float LIFE = 0.55f;

    private final float[] places = new float[2 * MOST];
    private final float[] ends = new float[MOST];
    private final float[] points = new float[2 * MOST];
    private float clock;
    private int next;

    void add(float x, float y) {
        places[2 * next] = x;
        places[2 * next + 1] = y;
        ends[next] = clock + LIFE;
        next = (next + 1) % MOST;
    }

    void update(float seconds) {
        clock += seconds;
    }

    void paint(Canvas canvas, Camera camera) {
        float size = Camera.clamp(2.5f + 5 * camera.scale(), 3, 10);
        for (int stage = 0; stage < STAGES; stage++) {
            int count = 0;
            for (int i = 0; i < MOST; i++) {
                if (ends[i] > clock && Math.min(STAGES - 1, (int) ((ends[i] - clock) / LIFE * STAGES)) == stage) {
                    points[2 * count] = camera.screenX(places[2 * i]);
                    points[2 * count++ + 1] = camera.screenY(places[2 * i + 1]);
                }
            }
            if (count > 0) {
                float fresh = (stage + 1f) / STAGES;
                canvas.particles(points, count, size * (1.7f - fresh), Palette.fade(0xffffd9a8, 0.26f * fresh));
                canvas.particles(points, count, size * 0.5f * fresh, Palette.fade(Hues.WHITE, fresh));
            }
        }
    }
}
