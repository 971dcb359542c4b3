package proofplay.api.pictures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The marker segments of a JPEG file's first image. Phones append depth maps and videos to it. */
final class JpegSegments {
    private static final int START_OF_FRAME = 0xc0;
    private static final int FIRST_RESTART = 0xd0;
    private static final int START_OF_IMAGE = 0xd8;
    private static final int END_OF_IMAGE = 0xd9;
    private static final int START_OF_SCAN = 0xda;
    private static final int APP0 = 0xe0;
    private static final int APP1 = 0xe1;
    private static final int APP2 = 0xe2;
    private static final int APP14 = 0xee;

    /** From its marker to its end, which for a scan is that of the coded pixels. */
    private record Segment(int marker, int from, int to) {
        boolean is(int wanted, String identifier, byte[] file) {
            return marker == wanted
                    && to - from >= 4 + identifier.length()
                    && new String(file, from + 4, identifier.length(), ISO_8859_1).equals(identifier);
        }
    }

    private JpegSegments() {}

    /** JFIF's and Adobe's headers stay, without any thumbnail, since they name the colour space. */
    static byte[] strip(byte[] file) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(file.length);
        out.write(file, 0, 2);
        for (Segment segment : segments(file)) {
            int length = segment.to() - segment.from();
            if (segment.marker() >= START_OF_FRAME && segment.marker() < APP0) {
                out.write(file, segment.from(), length);
            } else if (segment.is(APP0, "JFIF\0", file) && length >= 18) {
                out.writeBytes(new byte[] {-1, (byte) APP0, 0, 16});
                out.write(file, segment.from() + 4, 12);
                out.writeBytes(new byte[2]);
            } else if (segment.is(APP14, "Adobe", file) && length >= 16) {
                out.writeBytes(new byte[] {-1, (byte) APP14, 0, 14});
                out.write(file, segment.from() + 4, 12);
            }
        }
        out.writeBytes(new byte[] {-1, (byte) END_OF_IMAGE});
        return out.toByteArray();
    }

    /** Empty if there is none. */
    static byte[] exif(byte[] file) {
        return segments(file).stream()
                .filter(segment -> segment.is(APP1, "Exif\0", file) && segment.to() - segment.from() > 10)
                .findFirst()
                .map(segment -> Arrays.copyOfRange(file, segment.from() + 10, segment.to()))
                .orElse(new byte[0]);
    }

    static boolean hasProfile(byte[] file) {
        return segments(file).stream().anyMatch(segment -> segment.is(APP2, "ICC_PROFILE\0", file));
    }

    private static List<Segment> segments(byte[] file) {
        List<Segment> segments = new ArrayList<>();
        boolean scanned = false;
        int at = nextMarker(file, 2);
        while (at + 4 <= file.length) {
            int marker = file[at + 1] & 0xff;
            if (marker == END_OF_IMAGE && scanned) {
                break;
            }
            int end = at + 2;
            if (marker != START_OF_IMAGE && marker != END_OF_IMAGE) {
                end = Math.min(
                        file.length, end + Math.max(2, ByteBuffer.wrap(file).getChar(end)));
                if (marker == START_OF_SCAN) {
                    scanned = true;
                    end = nextMarker(file, end);
                }
                segments.add(new Segment(marker, at, end));
            }
            at = nextMarker(file, end);
        }
        return segments;
    }

    /** Passes over stuffed bytes, fill bytes and restart markers, which are part of a scan. */
    private static int nextMarker(byte[] file, int from) {
        for (int at = from; at + 1 < file.length; at++) {
            int code = file[at + 1] & 0xff;
            if (file[at] == -1 && code >= START_OF_FRAME && code != 0xff && (code & ~7) != FIRST_RESTART) {
                return at;
            }
        }
        return file.length;
    }
}
