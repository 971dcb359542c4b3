package proofplay.api.pictures;

/** The checksum of Basis and crunch files: a CRC-16 of polynomial 0x1021 that is inverted before and after. */
public final class Crc16 {
    private Crc16() {}

    public static int of(byte[] file, int from, int to) {
        int crc = 0xffff;
        for (int i = from; i < to; i++) {
            crc ^= (file[i] & 0xff) << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc << 1 ^ (crc >> 15) * 0x1021) & 0xffff;
            }
        }
        return crc ^ 0xffff;
    }
}
