package proofplay.verifier;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import proofplay.api.verifier.ArtRequest;
import proofplay.api.verifier.LogoRequest;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.games.PackageInfo;

/** Hands each art pack or logo, unread, to a process of its own. */
@RestController
class ArtController {
    /** The archive and the package grow by a third in Base64. */
    private static final int MAX_BODY = Requests.MAX_BODY + (ArtPack.MAX_BYTES + PackageInfo.MAX_BYTES) / 3 * 4;

    private final Semaphore packSlots = new Semaphore(2);
    /** An admin waits for a logo, often while a new site's starter packs are being painted. */
    private final Semaphore logoSlot = new Semaphore(1);

    private final ArtProcess packs = new ArtProcess(ArtWorker.class, Duration.ofMinutes(1));
    private final ArtProcess logos = new ArtProcess(LogoWorker.class, Duration.ofMinutes(1));

    @PostMapping(ArtRequest.PATH)
    void check(InputStream body, HttpServletResponse response) throws IOException, InterruptedException {
        run(packs, packSlots, body, response);
    }

    @PostMapping(LogoRequest.PATH)
    void drawLogo(InputStream body, HttpServletResponse response) throws IOException, InterruptedException {
        run(logos, logoSlot, body, response);
    }

    private static void run(ArtProcess process, Semaphore slots, InputStream body, HttpServletResponse response)
            throws IOException, InterruptedException {
        if (!slots.tryAcquire()) {
            throw new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE, "Other art is being checked. Try again.");
        }
        try {
            byte[] answer = process.run(Requests.bytes(body, MAX_BODY));
            response.setContentType(MediaType.APPLICATION_JSON_VALUE);
            try (OutputStream out = response.getOutputStream()) {
                out.write(answer);
            }
        } finally {
            slots.release();
        }
    }
}
