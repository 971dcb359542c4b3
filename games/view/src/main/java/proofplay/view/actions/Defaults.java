package proofplay.view.actions;

/** What {@link Action#easeIn} and its kin choose, and how long a frame shows. A change affects actions built later. */
public record Defaults(Timing easeIn, Timing easeOut, Timing easeInOut, double secondsPerFrame) {
    public static final Defaults STANDARD = new Defaults(Easing.IN_SINE, Easing.OUT_SINE, Easing.IN_OUT_SINE, 1 / 24.0);

    private static Defaults current = STANDARD;

    public static Defaults get() {
        return current;
    }

    public static void set(Defaults defaults) {
        current = defaults;
    }
}
