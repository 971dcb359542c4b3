package proofplay.verifier;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;
import proofplay.api.verifier.PackageHeaders;
import proofplay.api.verifier.Requester;
import proofplay.api.wire.games.PackageInfo;
import proofplay.art.pack.LoadedArt;
import proofplay.art.pack.PackCheck;
import proofplay.art.pack.PackFiles;
import proofplay.rules.GameRegistry;
import proofplay.wasm.GamePackage;

/** The game packages that were used last, compiled. They come with requests, so the verifier still holds nothing that it could lose. */
@Component
class Packages {
    private static final int MOST = 8;

    /** Three at once, since an instance may take 32 MiB, and twice that while it grows. */
    private static final FairSlots.Limits LIMITS = new FairSlots.Limits(3, 2, 24, 8, Duration.ofSeconds(30));

    private final SequencedMap<String, Rules> kept = new LinkedHashMap<>(16, 0.75f, true);
    private final FairSlots slots = new FairSlots(LIMITS, "Every slot for packages is busy.");

    /** What a request's levels are read by: the built-in games, and the package that it names, if any. */
    static final class Rules {
        static final Rules BUILT_IN = new Rules(null);

        final @Nullable GamePackage file;
        private @Nullable LoadedArt art;

        Rules(@Nullable GamePackage file) {
            this.file = file;
        }

        GameRegistry games() {
            return file == null ? GameRegistry.BUILT_IN : file.games();
        }

        /** It is decoded here only for a level of an installed game, so a worker has checked it before. */
        synchronized LoadedArt art() {
            if (art == null) {
                art = Optional.ofNullable(file)
                        .flatMap(GamePackage::art)
                        .map(zip -> Thumbnails.load(PackCheck.of(PackFiles.unzip(zip))))
                        .orElse(LoadedArt.NONE);
            }
            return art;
        }
    }

    /** Reads the package off the front of the body, if it is there. */
    Rules of(HttpServletRequest request) throws IOException {
        String hash = request.getHeader(PackageHeaders.HASH);
        if (hash == null) {
            return Rules.BUILT_IN;
        }
        int length = request.getIntHeader(PackageHeaders.BYTES);
        byte[] file = request.getInputStream().readNBytes(Math.clamp(length, 0, PackageInfo.MAX_BYTES));
        Rules known = find(hash);
        if (known == null && length < 0) {
            // An answer that comes before the body has been read may never reach the caller.
            Requests.bytes(request.getInputStream(), Requests.MAX_BODY);
            throw new ResponseStatusException(HttpStatus.FAILED_DEPENDENCY, "Send the package too.");
        }
        return known == null ? add(file, Requests.requester(request)) : known;
    }

    /** Refuses with 422 what is no package that can be run. */
    Rules add(byte[] file, Requester requester) {
        GamePackage read;
        try {
            read = inSlot(requester, () -> new GamePackage(file));
        } catch (IllegalArgumentException e) {
            throw new ResponseStatusException(HttpStatus.UNPROCESSABLE_CONTENT, e.getMessage(), e);
        }
        synchronized (kept) {
            Rules rules = kept.computeIfAbsent(read.game().hash(), hash -> new Rules(read));
            if (kept.size() > MOST) {
                kept.pollFirstEntry();
            }
            return rules;
        }
    }

    /** Only so many requests run packages' code at once, beside the solvers. Those of built-in games never wait for them. */
    <T> T inTurn(Rules rules, Requester requester, Supplier<T> work) {
        return rules.file == null ? work.get() : inSlot(requester, work);
    }

    /** The budget keeps this work short, so it is never preempted. */
    private <T> T inSlot(Requester requester, Supplier<T> work) {
        return slots.run(requester, () -> {}, work);
    }

    private @Nullable Rules find(String hash) {
        synchronized (kept) {
            return kept.get(hash);
        }
    }
}
