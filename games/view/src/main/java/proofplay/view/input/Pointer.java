package proofplay.view.input;

/** The mouse, or a finger. */
public final class Pointer extends Device {
    /** Left, right and wheel on a mouse. A finger is primary; two fingers drag as the middle one does. */
    public enum Button implements Control {
        PRIMARY,
        SECONDARY,
        MIDDLE
    }

    private float x = -1;
    private float y = -1;
    private boolean finger;

    Pointer() {
        super("pointer");
    }

    @Override
    public Kind kind() {
        return Kind.POINTER;
    }

    public float x() {
        return x;
    }

    public float y() {
        return y;
    }

    /** Whether it is a finger, which cannot hover and has no keys beside it. */
    public boolean isFinger() {
        return finger;
    }

    public void finger(boolean touching) {
        finger = touching;
    }

    public void feed(PointerEvent event) {
        x = event.x();
        y = event.y();
        switch (event.phase()) {
            case DOWN -> set(event.button(), 1);
            case UP -> set(event.button(), 0);
            case CANCEL -> super.releaseAll();
            case MOVE, WHEEL -> {}
        }
        if (manager != null) {
            if (event.phase() != PointerEvent.Phase.CANCEL) {
                manager.used(this);
            }
            manager.tell(listener -> listener.pointer(event));
        }
    }

    @Override
    public void releaseAll() {
        feed(PointerEvent.of(PointerEvent.Phase.CANCEL, x, y));
    }
}
