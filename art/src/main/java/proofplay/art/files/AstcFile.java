package proofplay.art.files;

import proofplay.art.Encoding;
import proofplay.art.Limits;
import proofplay.art.Texture;

/** Arm's .astc file: sixteen bytes of header and one level. */
final class AstcFile {
    private AstcFile() {}

    static Texture read(byte[] file) {
        Bytes in = Bytes.littleEndian(file);
        Limits.levels(in.number(7, 3), in.number(10, 3), 1);
        Bytes.requireFlat(in.u8(6) == 1 && in.number(13, 3) == 1);
        Encoding encoding = Encoding.ASTC_SIZES.stream()
                .filter(size -> size.blockWidth() == in.u8(4) && size.blockHeight() == in.u8(5))
                .findFirst()
                .orElseThrow(() -> Bytes.unsupported("ASTC blocks of " + in.u8(4) + " x " + in.u8(5)));
        return in.levels(16, encoding, (int) in.number(7, 3), (int) in.number(10, 3), 1);
    }
}
