package proofplay.service.games;

import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.stereotype.Service;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.games.PackageInfo;
import proofplay.service.http.Refusal;

/** Hands out the parts of a stored package. A game that is turned off gives out no code. */
@Service
class PackageDownloads {
    private final InstalledGames games;
    private final PackageRepository packages;

    PackageDownloads(InstalledGames games, PackageRepository packages) {
        this.games = games;
        this.packages = packages;
    }

    PackageInfo info(String hash) {
        return Optional.of(hash)
                .filter(PackageDownloads::isHash)
                .flatMap(packages::info)
                .orElseThrow(() -> new Refusal(NOT_FOUND, "There is no package with this hash."));
    }

    /** The bytes need not be fetched for a caller who has them. */
    Supplier<byte[]> module(String hash) {
        games.requireEnabled(info(hash).describe());
        return () -> packages.module(hash);
    }

    Supplier<byte[]> file(String hash) {
        games.requireEnabled(info(hash).describe());
        return () -> packages.file(hash);
    }

    ArtPack art(String hash) {
        return packages.get(info(hash).hash()).art();
    }

    byte[] artFile(String hash, String file) {
        return Optional.of(file)
                .filter(PackageDownloads::isHash)
                .flatMap(named -> packages.artFile(info(hash).hash(), named))
                .orElseThrow(() -> new Refusal(NOT_FOUND, "There is no such file in this package's art."));
    }

    private static boolean isHash(String text) {
        return text.matches("[0-9a-f]{64}");
    }
}
