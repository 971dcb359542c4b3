package proofplay.api;

/** A site's accent colour, made darker or lighter until it can be read. Colours are 0xRRGGBB. */
public final class Accent {
    /** WCAG's least contrast for text. */
    private static final double READABLE = 4.5;

    private Accent() {}

    public static boolean isWellFormed(String accent) {
        return accent.matches("#\\p{XDigit}{6}");
    }

    /** The nearest colour to a well-formed accent that can be read on a ground. */
    public static int on(int ground, String accent) {
        int wanted = Integer.parseInt(accent.substring(1), 16);
        int toward = luminance(ground) > 0.18 ? 0 : 255;
        int color = wanted;
        for (int percent = 1; percent <= 100 && contrast(color, ground) < READABLE; percent++) {
            color = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                color |= (((wanted >> shift & 255) * (100 - percent) + toward * percent) / 100) << shift;
            }
        }
        return color;
    }

    static double contrast(int one, int other) {
        return (Math.max(luminance(one), luminance(other)) + 0.05)
                / (Math.min(luminance(one), luminance(other)) + 0.05);
    }

    private static double luminance(int color) {
        return 0.2126 * linear(color >> 16) + 0.7152 * linear(color >> 8) + 0.0722 * linear(color);
    }

    private static double linear(int channel) {
        double value = (channel & 255) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
