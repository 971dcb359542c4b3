package proofplay.view.actions;

/** The 31 built-in timing modes. */
public enum Easing implements Timing {
    LINEAR(t -> t),
    IN_SINE(Easing::sine),
    OUT_SINE(out(Easing::sine)),
    IN_OUT_SINE(inOut(Easing::sine)),
    IN_CIRC(Easing::circle),
    OUT_CIRC(out(Easing::circle)),
    IN_OUT_CIRC(inOut(Easing::circle)),
    IN_QUAD(power(2)),
    OUT_QUAD(out(power(2))),
    IN_OUT_QUAD(inOut(power(2))),
    IN_CUBIC(power(3)),
    OUT_CUBIC(out(power(3))),
    IN_OUT_CUBIC(inOut(power(3))),
    IN_QUART(power(4)),
    OUT_QUART(out(power(4))),
    IN_OUT_QUART(inOut(power(4))),
    IN_QUINT(power(5)),
    OUT_QUINT(out(power(5))),
    IN_OUT_QUINT(inOut(power(5))),
    IN_EXPO(Easing::exponential),
    OUT_EXPO(out(Easing::exponential)),
    IN_OUT_EXPO(inOut(Easing::exponential)),
    IN_BACK(back(1)),
    OUT_BACK(out(back(1))),
    IN_OUT_BACK(inOut(back(1.525))),
    IN_BOUNCE(out(Easing::bounce)),
    OUT_BOUNCE(Easing::bounce),
    IN_OUT_BOUNCE(inOut(out(Easing::bounce))),
    IN_ELASTIC(elastic(0.3)),
    OUT_ELASTIC(out(elastic(0.3))),
    IN_OUT_ELASTIC(inOut(elastic(0.45)));

    @SuppressWarnings("ImmutableEnumChecker") // Every curve is a pure function.
    private final Timing curve;

    Easing(Timing curve) {
        this.curve = curve;
    }

    @Override
    public double at(double time) {
        return curve.at(time);
    }

    private static Timing out(Timing in) {
        return t -> 1 - in.at(1 - t);
    }

    private static Timing inOut(Timing in) {
        return t -> t < 0.5 ? in.at(2 * t) / 2 : 1 - in.at(2 - 2 * t) / 2;
    }

    private static double sine(double t) {
        return 1 - Math.cos(t * Math.PI / 2);
    }

    private static double circle(double t) {
        return 1 - Math.sqrt(1 - t * t);
    }

    private static Timing power(int exponent) {
        return t -> Math.pow(t, exponent);
    }

    private static double exponential(double t) {
        return t <= 0 ? 0 : Math.pow(1024, t - 1);
    }

    /** At strength 1 the curve backs up by a tenth of the way. */
    private static Timing back(double strength) {
        double pull = 1.70158 * strength;
        return t -> t * t * (t + pull * (t - 1));
    }

    private static Timing elastic(double period) {
        return t -> exponential(t) * Math.cos((t - 1) * 2 * Math.PI / period);
    }

    /** A fall that lands at 4/11 of the time, and three rebounds, each half as long as the arc before. */
    private static double bounce(double t) {
        double time = 2.75 * t;
        double top = 0;
        double half = 1;
        while (time > top + half && half > 0.125) {
            top += 1.5 * half;
            half /= 2;
        }
        return 1 - half * half + (time - top) * (time - top);
    }
}
