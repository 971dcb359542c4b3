package proofplay.rules.orbit;

import java.util.List;

/** The rectangle within which orders may point, in units: the planets with a margin. */
public record Field(int left, int top, int right, int bottom) {
    public static final int MARGIN = 400;

    static Field around(List<Site> sites) {
        int left = Integer.MAX_VALUE;
        int top = Integer.MAX_VALUE;
        int right = Integer.MIN_VALUE;
        int bottom = Integer.MIN_VALUE;
        for (Site site : sites) {
            left = Math.min(left, site.x());
            top = Math.min(top, site.y());
            right = Math.max(right, site.x());
            bottom = Math.max(bottom, site.y());
        }
        return new Field(left - MARGIN, top - MARGIN, right + MARGIN, bottom + MARGIN);
    }

    public boolean contains(int x, int y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }
}
