package proofplay.art.starter;

import java.util.Map;

/** A background of 16 by 9, and square sprites by name. */
record Theme(Paint background, Map<String, Paint> sprites) {
    static final double WIDE = 16.0 / 9;
}
