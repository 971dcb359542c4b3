package proofplay.view.actions;

/** What of a node an action can change. Each has two parts, u and v; those that are one number ignore v. */
enum Property {
    POSITION,
    ROTATION,
    SCALE,
    ALPHA,
    SPEED;

    double u(Node node) {
        return switch (this) {
            case POSITION -> node.x;
            case ROTATION -> node.rotation;
            case SCALE -> node.scaleX;
            case ALPHA -> node.alpha;
            case SPEED -> node.speed;
        };
    }

    double v(Node node) {
        return this == POSITION ? node.y : node.scaleY;
    }

    void add(Node node, double u, double v) {
        if (this == POSITION) {
            node.x += u;
            node.y += v;
        } else if (this == ROTATION) {
            node.rotation += u;
        } else if (this == SCALE) {
            node.scaleX += u;
            node.scaleY += v;
        } else if (this == ALPHA) {
            node.alpha += u;
        } else {
            node.speed += u;
        }
    }
}
