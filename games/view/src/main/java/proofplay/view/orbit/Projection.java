package proofplay.view.orbit;

/** Where places of the map are on the canvas. */
interface Projection {
    /** Pixels to a unit. */
    float scale();

    float screenX(float mapX);

    float screenY(float mapY);

    /** How far the view is from the middle of the map, in units. */
    float driftX();

    float driftY();
}
