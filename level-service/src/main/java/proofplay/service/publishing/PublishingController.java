package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.HttpStatus.ACCEPTED;
import static org.springframework.http.HttpStatus.CONFLICT;
import static proofplay.service.access.Who.MEMBER;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Licence;
import proofplay.api.wire.VersionSummary;
import proofplay.service.access.Allow;
import proofplay.service.access.Limit;
import proofplay.service.accounts.Account;
import proofplay.service.http.Given;
import proofplay.service.http.Refusal;
import proofplay.service.ranking.Cards;

/** Uploading versions, and an author's settings for a level. */
@RestController
@RequestMapping("/api/v1/levels")
class PublishingController {
    private final Publishing publishing;
    private final Visibility visibility;
    private final Versions versions;
    private final Cards cards;

    PublishingController(Publishing publishing, Visibility visibility, Versions versions, Cards cards) {
        this.publishing = publishing;
        this.visibility = visibility;
        this.versions = versions;
        this.cards = cards;
    }

    record Accepted(@JsonUnwrapped VersionSummary stored, List<String> warnings) {}

    @Allow(value = MEMBER, limits = Limit.UPLOADS)
    @PostMapping(consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(ACCEPTED)
    Accepted publish(
            @AuthenticationPrincipal Account caller,
            @RequestPart MultipartFile level,
            @RequestPart(required = false) @Nullable MultipartFile solution,
            @RequestParam(required = false) @Nullable String visibility,
            @RequestParam(required = false) @Nullable String licence,
            @RequestParam(defaultValue = "") String remixOf)
            throws IOException {
        LevelSettings settings = new LevelSettings(
                Given.word("visibility", Audience.class, visibility),
                Given.word("licence", Licence.class, licence),
                remixOf.isBlank() ? null : remixOf);
        Upload upload = Upload.read(level, solution, null);
        return new Accepted(publishing.create(caller, upload, settings), upload.warnings());
    }

    @Allow(value = MEMBER, limits = Limit.UPLOADS)
    @PostMapping(path = "/{id}/versions", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(ACCEPTED)
    Accepted publishVersion(
            @AuthenticationPrincipal Account caller,
            @PathVariable String id,
            @RequestPart MultipartFile level,
            @RequestPart(required = false) @Nullable MultipartFile solution,
            @RequestPart(required = false) @Nullable String changelog)
            throws IOException {
        Upload upload = Upload.read(level, solution, changelog);
        return new Accepted(publishing.update(caller, id, upload), upload.warnings());
    }

    @Allow(value = MEMBER, limits = Limit.UPLOADS)
    @PostMapping("/{id}/versions/{n}/restore")
    @ResponseStatus(ACCEPTED)
    VersionSummary restore(@AuthenticationPrincipal Account caller, @PathVariable String id, @PathVariable int n) {
        LevelVersion old = visibility.version(id, n, caller);
        if (!old.isPublished()) {
            throw new Refusal(CONFLICT, "Only a published version can be restored.");
        }
        Versions.Texts texts = versions.texts(old);
        return publishing.update(
                caller,
                id,
                Upload.read(
                        texts.content().getBytes(UTF_8),
                        Objects.toString(texts.solution(), "").getBytes(UTF_8),
                        "Restores version " + n + "."));
    }

    @Allow(value = MEMBER, limits = Limit.EDITS)
    @PatchMapping("/{id}")
    LevelSummary change(
            @AuthenticationPrincipal Account caller, @PathVariable String id, @RequestBody LevelSettings settings) {
        publishing.change(caller, id, settings);
        return cards.of(visibility.level(id, caller).serial(), caller);
    }
}
