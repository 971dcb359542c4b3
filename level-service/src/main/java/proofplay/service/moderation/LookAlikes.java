package proofplay.service.moderation;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import proofplay.api.wire.LevelLink;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.service.ids.LevelId;
import proofplay.service.moderation.LookAlikeRepository.Other;
import proofplay.service.publishing.LevelView;

/** Finds the levels that resemble one. */
@Component
class LookAlikes {
    static final double NEAR_DUPLICATE = 0.7;

    /** Less than this in common, and setting a template aside is not worth trying. */
    private static final double WORTH_A_LOOK = 0.4;

    /** Smaller levels resemble each other by chance. */
    static final int FEWEST_PIECES = 6;

    /** Any two levels can be laid so that a piece or two agree. */
    private static final int FEWEST_OWED = 3;

    private static final int MOST_SHOWN = 4;

    private final LookAlikeRepository stored;

    LookAlikes(LookAlikeRepository stored) {
        this.stored = stored;
    }

    record Match(Other level, double similarity) {}

    /** For a case: those with the same fingerprint, and then the nearest. */
    List<CaseFile.LookAlike> nearest(LevelId level) {
        Pieces own = stored.find(level).map(Other::parts).orElse(new Pieces(List.of()));
        Set<LevelId> seen = new HashSet<>();
        return Stream.concat(
                        stored.twins(level).stream().map(twin -> new Match(twin, 1)),
                        ranked(own, stored.candidates(level), Other::parts))
                .filter(match -> seen.add(match.level().id()))
                .limit(MOST_SHOWN)
                .map(match -> new CaseFile.LookAlike(
                        new LevelLink(
                                match.level().id().value(),
                                match.level().title(),
                                match.level().author()),
                        match.level().version(),
                        match.similarity()))
                .toList();
    }

    /** Another author's level that this one nearly copies, leaving aside what each owes to a starter level, a template, or this one's remix source. */
    Optional<Match> nearDuplicate(LevelView level, Pieces own) {
        if (own.size() < FEWEST_PIECES) {
            return Optional.empty();
        }
        List<Other> candidates = stored.candidates(level.id());
        List<Other> suspects = candidates.stream()
                .filter(other -> other.opened()
                        && !other.template()
                        && !other.authorId().equals(level.authorId())
                        && !other.id().equals(level.remixOf()))
                .filter(other -> own.similarity(other.parts()) >= WORTH_A_LOOK)
                .toList();
        if (suspects.isEmpty()) {
            return Optional.empty();
        }
        List<Pieces> bases = Stream.of(
                        stored.starters(level.gameId()).stream(),
                        candidates.stream().filter(other -> other.template() && other.opened() && !other.hidden()),
                        Stream.ofNullable(level.remixOf()).flatMap(source -> stored.find(source).stream()))
                .flatMap(found -> found.map(Other::parts))
                .toList();
        Pieces added = withoutOwed(own, bases);
        return ranked(added, suspects, other -> withoutOwed(other.parts(), bases))
                .filter(match -> added.size() >= FEWEST_PIECES && match.similarity() >= NEAR_DUPLICATE)
                .findFirst();
    }

    private static Stream<Match> ranked(Pieces own, List<Other> others, Function<Other, Pieces> pieces) {
        return others.stream()
                .map(other -> new Match(other, own.similarity(pieces.apply(other))))
                .sorted(Comparator.comparingDouble(Match::similarity).reversed());
    }

    /** A level is taken to be built on the base of which it has most, if it has half of that. */
    private static Pieces withoutOwed(Pieces pieces, List<Pieces> bases) {
        Pieces owed = new Pieces(List.of());
        for (Pieces base : bases) {
            Pieces shared = pieces.sharedWith(base);
            if (shared.size() >= FEWEST_OWED && 2 * shared.size() >= base.size() && shared.size() > owed.size()) {
                owed = shared;
            }
        }
        return pieces.without(owed);
    }
}
