package proofplay.view;

import java.util.function.Consumer;

/** A picture that chooses its own size, in pixels. */
public record Drawing(int width, int height, Consumer<Canvas> painter) {}
