package proofplay.view.orbit;

import static proofplay.view.Texts.tr;

/** How much of the selection an order sends. */
enum Share {
    ALL,
    HALF,
    /** What the planet takes, beside what is already on its way. */
    ENOUGH;

    Share next() {
        return switch (this) {
            case ALL -> HALF;
            case HALF -> ENOUGH;
            case ENOUGH -> ALL;
        };
    }

    String caption() {
        return switch (this) {
            case ALL -> tr("Send: all");
            case HALF -> tr("Send: half");
            // TRANSLATORS: only as many satellites as the planet takes
            case ENOUGH -> tr("Send: enough");
        };
    }
}
