package proofplay.view.dusk;

import static proofplay.view.Texts.tr;

import java.util.Optional;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.Pickup;
import proofplay.rules.dusk.Piece;
import proofplay.view.edit.Part;
import proofplay.view.edit.Spot;
import proofplay.view.input.Navigation.Box;

/** A piece of a course in the editor. */
sealed interface CoursePart extends Part {
    /** A platform, or if it has a height, a hazard. */
    record Block(Piece piece) implements CoursePart {
        private static final int PLATFORM_DEPTH = 16;

        boolean isHazard() {
            return piece.height() > 0;
        }

        @Override
        public Box box() {
            return new Box(piece.x(), piece.y(), piece.width(), isHazard() ? piece.height() : PLATFORM_DEPTH);
        }

        @Override
        public String name() {
            return CourseTools.name(isHazard(), piece.kind());
        }

        /** Thorns often stand on a platform, so they grow upward. */
        @Override
        public Optional<Spot> grip() {
            return Optional.of(new Spot(piece.right(), piece.y()));
        }
    }

    record Prize(Pickup pickup) implements CoursePart {
        private static final int RADIUS = 13;

        @Override
        public Box box() {
            return new Box(pickup.x() - RADIUS, pickup.y() - RADIUS, 2 * RADIUS, 2 * RADIUS);
        }

        @Override
        public String name() {
            return CourseTools.name(pickup.prize());
        }
    }

    record Finish(int x) implements CoursePart {
        @Override
        public Box box() {
            return new Box(x - 12, 0, 24, Course.HEIGHT);
        }

        @Override
        public String name() {
            return tr("Finish");
        }
    }
}
