package proofplay.view;

/** Proofplay's colours, as 0xAARRGGBB. */
public final class Palette {
    public static final int NIGHT = 0xff12102a;
    public static final int PANEL = 0xff1e1b45;
    public static final int RAISED = 0xff37327a;
    public static final int TEXT = 0xfff2efff;
    public static final int MUTED = 0xffaaa4d8;
    public static final int ROSE = 0xffff5c8a;
    public static final int CYAN = 0xff3fd8e8;
    public static final int AMBER = 0xffffc857;
    public static final int GO = 0xff6ee7a8;
    public static final int ALARM = 0xffff7a59;

    private Palette() {}

    /** The colour {@code part} of the way from one to another. */
    public static int mix(int from, int to, float part) {
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int start = from >>> shift & 0xff;
            mixed |= Math.round(start + ((to >>> shift & 0xff) - start) * Math.max(0, Math.min(1, part))) << shift;
        }
        return mixed;
    }

    public static int fade(int color, float opacity) {
        return Math.round((color >>> 24) * Math.max(0, Math.min(1, opacity))) << 24 | (color & 0xffffff);
    }
}
