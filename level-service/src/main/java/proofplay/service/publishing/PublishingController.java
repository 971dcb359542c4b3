package proofplay.service.publishing;

import static org.springframework.http.HttpStatus.ACCEPTED;
import static proofplay.service.access.Authority.MEMBER;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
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
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Licence;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.account.Scope;
import proofplay.api.wire.art.ArtPack;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.BodyLimit;
import proofplay.service.http.Input;
import proofplay.service.ids.DraftId;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;
import proofplay.service.ratelimits.RateLimits;

/** Uploading versions, and changing a level's details and settings. */
@RestController
@RequestMapping("/api/v1/levels")
class PublishingController {
    private final Publishing publishing;
    private final LevelSummaries summaries;
    private final LevelEditing editing;
    private final RateLimits limits;
    private final Uploads uploads;

    PublishingController(
            Publishing publishing, LevelSummaries summaries, LevelEditing editing, RateLimits limits, Uploads uploads) {
        this.publishing = publishing;
        this.summaries = summaries;
        this.editing = editing;
        this.limits = limits;
        this.uploads = uploads;
    }

    record Accepted(@JsonUnwrapped VersionSummary stored, List<String> warnings, List<String> keptDetails) {
        static Accepted of(Publishing.Receipt receipt, Upload upload) {
            return new Accepted(receipt.version(), upload.warnings(), receipt.keptDetails());
        }
    }

    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.UPLOADS)
    @PostMapping(consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(ACCEPTED)
    Accepted publish(
            @AuthenticationPrincipal Caller caller,
            @RequestPart MultipartFile level,
            @RequestPart(required = false) @Nullable MultipartFile solution,
            @RequestPart(required = false) @Nullable MultipartFile art,
            @RequestParam(required = false) @Nullable String visibility,
            @RequestParam(required = false) @Nullable String licence,
            @RequestParam(defaultValue = "") String remixOf,
            @RequestParam(required = false) @Nullable Long draft,
            @RequestParam(defaultValue = "false") boolean retry,
            @RequestParam(defaultValue = "") String encoding)
            throws IOException {
        LevelSettings settings = new LevelSettings(
                Input.word("visibility", Audience.class, visibility),
                Input.word("licence", Licence.class, licence),
                remixOf.isBlank() ? null : remixOf);
        Upload upload = uploads.read(level, solution, null, encoding);
        UploadOptions options = new UploadOptions(draftId(draft), null, retry, art(art, false));
        return Accepted.of(publishing.create(caller, upload, settings, options), upload);
    }

    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.UPLOADS)
    @PostMapping(path = "/{id}/versions", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(ACCEPTED)
    Accepted publishVersion(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String id,
            @RequestPart MultipartFile level,
            @RequestPart(required = false) @Nullable MultipartFile solution,
            @RequestPart(required = false) @Nullable MultipartFile art,
            @RequestPart(required = false) @Nullable String changelog,
            @RequestParam(required = false) @Nullable Long draft,
            @RequestParam(required = false) @Nullable Integer base,
            @RequestParam(defaultValue = "false") boolean keepArt,
            @RequestParam(defaultValue = "") String encoding)
            throws IOException {
        Upload upload = uploads.read(level, solution, changelog, encoding);
        UploadOptions options = new UploadOptions(draftId(draft), base, false, art(art, keepArt));
        return Accepted.of(publishing.update(caller, id, upload, options), upload);
    }

    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.UPLOADS)
    @PostMapping("/{id}/versions/{n}/restore")
    @ResponseStatus(ACCEPTED)
    VersionSummary restoreVersion(
            @AuthenticationPrincipal Caller caller, @PathVariable String id, @PathVariable int n) {
        return publishing.restore(caller, id, n);
    }

    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.EDITS)
    @PatchMapping("/{id}")
    LevelSummary changeLevel(
            @AuthenticationPrincipal Caller caller, @PathVariable String id, @RequestBody LevelChanges changes) {
        // New details store the level again.
        if (changes.hasDetails() && !caller.unlimited()) {
            limits.take(Limit.UPLOADS, "#" + caller.id());
        }
        return summaries.of(editing.change(caller, id, changes), caller);
    }

    private static @Nullable DraftId draftId(@Nullable Long number) {
        return number == null ? null : new DraftId(number);
    }

    private static UploadArt art(@Nullable MultipartFile pack, boolean keep) throws IOException {
        if (pack != null && !pack.isEmpty()) {
            return new UploadArt.Pack(BodyLimit.read(pack.getInputStream(), ArtPack.MAX_BYTES, ArtPack.TOO_LARGE));
        }
        return keep ? new UploadArt.Keep() : new UploadArt.None();
    }
}
