package proofplay.service.settings;

import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import proofplay.api.Accent;
import proofplay.api.text.Language;
import proofplay.api.text.MemberText;
import proofplay.api.wire.site.Provider;
import proofplay.api.wire.site.RegistrationMode;
import proofplay.api.wire.site.SettingValues;
import proofplay.api.wire.site.SiteInfo;
import proofplay.rules.Game;
import proofplay.service.games.InstalledGames;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.storage.WordConverter;

/** The one row of settings. */
@Entity
@DynamicUpdate
class SiteSettings {
    static final int ONLY = 1;

    @Id
    private int id;

    private boolean holdNewMembers;
    private String name = "";
    private String tagline = "";
    private String accent = "";
    private String language = "";
    private String contact = "";
    private String announcement = "";
    private List<String> withheldGames = List.of();
    private RegistrationMode registration = RegistrationMode.OPEN;
    private boolean staffSecondFactor;
    private boolean firstSteps;
    private @Nullable String logoHash;

    protected SiteSettings() {}

    SettingValues values(InstalledGames installed) {
        return new SettingValues(
                name,
                tagline,
                accent,
                language,
                contact,
                announcement,
                games(installed),
                registration,
                holdNewMembers,
                staffSecondFactor,
                firstSteps);
    }

    SiteInfo info(List<String> pages, List<Provider.Offer> providers, InstalledGames installed) {
        return new SiteInfo(
                name,
                tagline,
                logoHash,
                accent,
                language,
                contact,
                announcement,
                games(installed),
                registration,
                pages,
                providers,
                staffSecondFactor,
                firstSteps,
                installed.outside());
    }

    boolean holdsNewMembers() {
        return holdNewMembers;
    }

    List<String> withheldGames() {
        return withheldGames;
    }

    /** Says whether it differs from the last. */
    boolean changeLogoHash(@Nullable String hash) {
        boolean changes = !Objects.equals(logoHash, hash);
        logoHash = hash;
        return changes;
    }

    void change(SettingValues given, InstalledGames installed) {
        name = given.name() == null ? name : Input.requiredLine(mark("name"), given.name(), SettingValues.LONGEST_NAME);
        tagline = line(mark("tagline"), given.tagline(), tagline, SettingValues.LONGEST_LINE);
        contact = line(mark("contact"), given.contact(), contact, SettingValues.LONGEST_LINE);
        announcement =
                line(mark("announcement"), given.announcement(), announcement, SettingValues.LONGEST_ANNOUNCEMENT);
        accent = given.accent() == null ? accent : colour(given.accent().strip());
        language =
                given.language() == null ? language : language(given.language().strip());
        withheldGames = given.games() == null ? withheldGames : allBut(given.games(), installed);
        registration = Objects.requireNonNullElse(given.registration(), registration);
        holdNewMembers = Objects.requireNonNullElse(given.holdNewMembers(), holdNewMembers);
        staffSecondFactor = Objects.requireNonNullElse(given.staffSecondFactor(), staffSecondFactor);
        firstSteps = Objects.requireNonNullElse(given.firstSteps(), firstSteps);
    }

    private List<String> games(InstalledGames installed) {
        return allGames(installed).filter(game -> !withheldGames.contains(game)).toList();
    }

    private static String line(String what, @Nullable String given, String present, int longest) {
        return given == null ? present : MemberText.tidyLine(Input.text(what, given, longest));
    }

    private static String colour(String given) {
        if (!given.isEmpty() && !Accent.isWellFormed(given)) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT, "The accent is a colour of six digits, such as #ff5c8a, or empty.");
        }
        return given.toLowerCase(Locale.ROOT);
    }

    private static String language(String code) {
        return Language.find(code)
                .orElseThrow(() -> new Refusal(
                        UNPROCESSABLE_CONTENT,
                        "The {0} must be one of {1}.",
                        "language",
                        Stream.of(Language.values()).map(Language::code).collect(Collectors.joining(", "))))
                .code();
    }

    private static List<String> allBut(List<String> offered, InstalledGames installed) {
        if (offered.isEmpty()
                || !offered.stream().allMatch(id -> allGames(installed).anyMatch(game -> game.equals(id)))) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "A site offers one or more of these games: {0}.",
                    allGames(installed).collect(Collectors.joining(", ")));
        }
        return allGames(installed).filter(game -> !offered.contains(game)).toList();
    }

    private static Stream<String> allGames(InstalledGames installed) {
        return installed.registry().all().stream().map(Game::id);
    }

    @Converter(autoApply = true)
    static class RegistrationConverter extends WordConverter<RegistrationMode> {
        RegistrationConverter() {
            super(RegistrationMode.class);
        }
    }
}
