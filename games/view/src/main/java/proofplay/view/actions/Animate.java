package proofplay.view.actions;

import org.jspecify.annotations.Nullable;

/** Shows the frames of a flipbook, from the first or from the last. */
record Animate(Flipbook book, boolean backward) implements Recipe {
    @Override
    public double duration() {
        return book.frames().size() * book.secondsPerFrame();
    }

    @Override
    public Recipe reversed() {
        return new Animate(book, !backward);
    }

    @Override
    public Runner runner(Timing timing, double rate, boolean rewinds) {
        return new Tween(timing, duration() / rate) {
            private @Nullable Frame before;
            private float width;
            private float height;

            @Override
            void begin(Node node) {
                before = node.frame();
                width = node.width();
                height = node.height();
            }

            @Override
            void apply(Node node, double progress, double change) {
                int last = book.frames().size() - 1;
                int index = Math.max(0, Math.min(last, (int) (progress * (last + 1) + SLACK)));
                Frame frame = book.frames().get(backward ? last - index : index);
                node.frame(frame);
                if (book.resizes()) {
                    node.size(frame.width(), frame.height());
                }
            }

            @Override
            void end(Node node) {
                if (book.restores() && before != null) {
                    node.frame(before).size(width, height);
                }
            }

            @Override
            void cancel(Node node) {
                end(node);
            }
        };
    }
}
