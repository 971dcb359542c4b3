package proofplay.client.screens;

import java.nio.file.Path;
import proofplay.client.store.Campaign;
import proofplay.client.store.Download;
import proofplay.rules.Level;
import proofplay.rules.Mode;

/** Where a level in play came from, which decides what becomes of a win. */
public sealed interface Source {
    Level level();

    record Starter(Campaign campaign, Campaign.Stage stage) implements Source {
        @Override
        public Level level() {
            return stage.level();
        }
    }

    record Online(Download download, Level level) implements Source {}

    record Seeded(Mode mode, int seed, Level level) implements Source {}

    record File(Path file, Level level) implements Source {}
}
