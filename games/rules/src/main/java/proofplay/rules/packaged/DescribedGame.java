package proofplay.rules.packaged;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import proofplay.rules.Game;
import proofplay.rules.Level;
import proofplay.rules.LevelInfo;
import proofplay.rules.Replay;
import proofplay.rules.Solution;
import proofplay.rules.tree.Value;

/** An outside game without its code, for the programs that never run it. Its levels cannot be played. */
public final class DescribedGame extends OutsideGame {
    private final Function<Value, Reading> reader;

    /** {@code reader} has a level's own keys read somewhere else. */
    public DescribedGame(Manifest manifest, String hash, Function<Value, Reading> reader) {
        super(manifest, hash);
        this.reader = reader;
    }

    /** One that takes a level's own keys as they stand, and so knows no identity. */
    public DescribedGame(Manifest manifest, String hash) {
        this(manifest, hash, file -> new Reading(file.trees(manifest.levelKeys()), () -> ""));
    }

    private record Described(Game game, LevelInfo info, Map<String, Object> content, String identity) implements Level {
        @Override
        public Replay replay(Solution solution) {
            throw new UnsupportedOperationException("This program has only a description of " + game.name() + ".");
        }
    }

    @Override
    public Reading read(Value file) {
        return reader.apply(file);
    }

    @Override
    Level level(LevelInfo info, Map<String, Object> content, Supplier<String> identity) {
        return new Described(this, info, content, identity.get());
    }
}
