package proofplay.web.edge;

import jakarta.servlet.FilterChain;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Offers the archives of the desktop client that {@code proofplay package} has built, under {@code /downloads/}. */
@Component
public class ClientDownloads extends OncePerRequestFilter {
    public static final String PATH = "/downloads/";

    private final String folder;

    ClientDownloads(@Value("${proofplay.downloads:}") String folder) {
        this.folder = folder;
    }

    public List<String> archives() {
        return Stream.ofNullable(folder.isEmpty() ? null : new File(folder).list())
                .flatMap(Stream::of)
                .filter(name -> name.matches("proofplay-client-[\\w.-]+\\.(tar\\.gz|zip)"))
                .sorted()
                .toList();
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getRequestURI().startsWith(PATH);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException {
        String name = request.getRequestURI().substring(PATH.length());
        if (!archives().contains(name)) {
            Refusals.send(response, HttpStatus.NOT_FOUND, "There is no such download.");
            return;
        }
        Path file = Path.of(folder, name);
        response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
        response.setContentLengthLong(Files.size(file));
        Files.copy(file, response.getOutputStream());
    }
}
