package proofplay.service.idempotency;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Objects;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.crypto.io.DigestOutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.encrypt.AesGcmBytesEncryptor;
import org.springframework.security.crypto.encrypt.BytesEncryptor;
import org.springframework.util.StringUtils;
import proofplay.service.ids.AccountId;

/**
 * A request with the hash by which its repeats are known: of its key, its account, its address and its body. One half of the hash is stored as
 * its id. The other is never stored, and encrypts its answer.
 */
final class KeyedRequest extends HttpServletRequestWrapper {
    /** The rest of a longer body is streamed to its route, which alone knows how much to allow. */
    private static final int COMPARED_BYTES = 1 << 20;

    private static final int HALF = 32;

    private final byte[] hash;
    private final InputStream body;

    KeyedRequest(HttpServletRequest request, String key, @Nullable AccountId account)
            throws IOException, ServletException {
        super(request);
        DigestOutputStream digest = new DigestOutputStream(new SHA512Digest());
        digest.write(String.join(
                        "\n",
                        key,
                        Objects.toString(account, ""),
                        request.getMethod(),
                        request.getRequestURI(),
                        Objects.toString(request.getQueryString(), ""),
                        "")
                .getBytes(UTF_8));
        if (StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/form-data")) {
            // By its parts, since a repeat may separate them with another boundary.
            for (Part part : request.getParts()) {
                digest.write((part.getName() + "\n" + part.getSize() + "\n").getBytes(UTF_8));
                try (InputStream content = part.getInputStream()) {
                    content.transferTo(digest);
                }
            }
            body = InputStream.nullInputStream();
        } else {
            byte[] start = request.getInputStream().readNBytes(COMPARED_BYTES);
            digest.write(start);
            body = new SequenceInputStream(new ByteArrayInputStream(start), request.getInputStream());
        }
        hash = digest.getDigest();
    }

    byte[] id() {
        return Arrays.copyOf(hash, HALF);
    }

    BytesEncryptor encryptor() {
        return AesGcmBytesEncryptor.withSecretKey(new SecretKeySpec(hash, HALF, HALF, "AES"))
                .build();
    }

    @Override
    public ServletInputStream getInputStream() {
        return new ServletInputStream() {
            private boolean finished;

            @Override
            public int read() throws IOException {
                return noteEnd(body.read());
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return noteEnd(body.read(into, offset, length));
            }

            @Override
            public boolean isFinished() {
                return finished;
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setReadListener(ReadListener listener) {
                throw new IllegalStateException("No route reads asynchronously");
            }

            private int noteEnd(int read) {
                finished = read < 0;
                return read;
            }
        };
    }
}
