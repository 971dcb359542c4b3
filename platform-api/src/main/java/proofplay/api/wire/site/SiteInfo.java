package proofplay.api.wire.site;

import java.util.List;
import org.jspecify.annotations.Nullable;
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
        boolean firstSteps) {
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
            false);

    /** Those that this program has too. */
    public List<Game> offeredGames() {
        return Games.all().stream().filter(game -> games.contains(game.id())).toList();
    }
}
