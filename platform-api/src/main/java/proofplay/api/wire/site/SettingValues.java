package proofplay.api.wire.site;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;

/** What admins choose for the whole site; see {@link SiteInfo}. In a change, what is null stays as it is. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SettingValues(
        @Nullable String name,
        @Nullable String tagline,
        @Nullable String accent,
        @Nullable String language,
        @Nullable String contact,
        @Nullable String announcement,
        @Nullable List<String> games,
        @Nullable RegistrationMode registration,
        @Nullable Boolean holdNewMembers,
        @Nullable Boolean staffSecondFactor,
        @Nullable Boolean firstSteps) {
    public static final int LONGEST_NAME = 40;
    public static final int LONGEST_LINE = 200;
    public static final int LONGEST_ANNOUNCEMENT = 500;

    /** A change of the settings that these keys name. */
    public static SettingValues of(Map<String, ?> values) {
        return Json.MAPPER.convertValue(values, SettingValues.class);
    }
}
