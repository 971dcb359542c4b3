package proofplay.api.wire.site;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.games.GameInfo;
import proofplay.rules.Game;
import proofplay.rules.Games;

/**
 * What anyone may know of a site. A text that is not set is empty.
 *
 * @param logo changes with the logo; null if there is none
 * @param accent such as {@code #ff5c8a}
 * @param language for readers who ask for none of the site's languages
 * @param games the ids of those that are offered
 * @param pages those of {@link SitePage#NAMES} that have been written
 * @param firstSteps whether admins are still shown how to set the site up
 * @param outsideGames those that were installed from packages
 */
public record SiteInfo(
        String name,
        String tagline,
        @Nullable String logo,
        String accent,
        String language,
        String contact,
        String announcement,
        List<String> games,
        RegistrationMode registration,
        List<String> pages,
        List<Provider.Offer> providers,
        boolean staffSecondFactor,
        boolean firstSteps,
        List<GameInfo> outsideGames) {
    /** Stands in for a site that does not answer, or is of release 0.1.0. */
    public static final SiteInfo DEFAULT = new SiteInfo(
            "Proofplay",
            "",
            null,
            "",
            "en",
            "",
            "",
            Games.all().stream().map(Game::id).toList(),
            RegistrationMode.OPEN,
            List.of(),
            List.of(),
            false,
            false,
            List.of());

    public SiteInfo {
        outsideGames = Objects.requireNonNullElse(outsideGames, List.of());
    }

    /** The built-in games that this program has, and the site's others, whether they are offered or not. */
    public List<Game> allGames() {
        return Stream.concat(Games.all().stream(), outsideGames.stream().flatMap(outside -> outside.game().stream()))
                .toList();
    }

    public Optional<Game> game(String id) {
        return Games.find(id).or(() -> outsideGame(id).flatMap(GameInfo::game));
    }

    public Optional<GameInfo> outsideGame(String id) {
        return outsideGames.stream()
                .filter(outside -> outside.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** Those that are offered, and not turned off. */
    public List<Game> offeredGames() {
        return allGames().stream()
                .filter(game -> games.contains(game.id())
                        && outsideGame(game.id()).map(GameInfo::enabled).orElse(true))
                .toList();
    }

    /** Those of the offered games that can be played and edited here. */
    public List<Game> playedGames() {
        return offeredGames().stream().filter(game -> plays(game.id())).toList();
    }

    /** Whether the site's player and the client can play a game: it is on, and it draws. */
    public boolean plays(String id) {
        return outsideGame(id)
                .map(outside -> outside.enabled()
                        && outside.rules() != null
                        && outside.rules().playable())
                .orElse(true);
    }
}
