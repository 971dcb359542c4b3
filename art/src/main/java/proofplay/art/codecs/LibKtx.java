package proofplay.art.codecs;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.libc.LibCStdlib;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxAstcParams;
import org.lwjgl.util.ktx.ktxBasisParams;
import org.lwjgl.util.ktx.ktxTexture;
import org.lwjgl.util.ktx.ktxTexture2;
import org.lwjgl.util.ktx.ktxTextureCreateInfo;
import proofplay.art.BadArtException;
import proofplay.art.Blocks;
import proofplay.art.Encoding;
import proofplay.art.Pixels;
import proofplay.art.Universal;

/** Every call to Khronos's libktx. It never sees an author's headers, only ones written here from checked sizes. */
public final class LibKtx {
    private static final int VK_RGBA = 37;
    private static final int VK_FIRST_ASTC = 157;

    static {
        if (Runtime.version().feature() >= 25) {
            // LWJGL's default makes the JVM print a warning about sun.misc.Unsafe.
            Configuration.MEMORY_BACKEND.set("ffm");
        }
        // libktx builds the transcoder's tables on first use, with no lock. Class initialisation lends it one.
        transcode(new Universal(4, 4, false, new byte[0], List.of(solidUastcBlock())), Encoding.RGBA);
    }

    private LibKtx() {}

    private static byte[] solidUastcBlock() {
        byte[] block = new byte[16];
        block[0] = 0x17;
        return block;
    }

    public static Blocks transcode(Universal source, Encoding target) {
        int format = switch (target) {
            case ASTC_4X4 -> KTX.KTX_TTF_ASTC_LDR_4x4_RGBA;
            case DXT1_OPAQUE -> KTX.KTX_TTF_BC1_RGB;
            case DXT5 -> KTX.KTX_TTF_BC3_RGBA;
            case ETC1 -> KTX.KTX_TTF_ETC1_RGB;
            case RGBA -> KTX.KTX_TTF_RGBA32;
            default -> throw new IllegalArgumentException("Basis is not transcoded to " + target.word() + ".");
        };
        byte[] file = UniversalFile.write(source);
        ByteBuffer copy = MemoryUtil.memAlloc(file.length).put(0, file);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer made = stack.mallocPointer(1);
            check(KTX.ktxTexture2_CreateFromMemory(copy, KTX.KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT, made));
            return using(made, texture -> {
                check(KTX.ktxTexture2_TranscodeBasis(texture, format, 0));
                return blocks(texture, target);
            });
        } finally {
            MemoryUtil.memFree(copy);
        }
    }

    static Pixels decodeAstc(Encoding encoding, byte[] data, int width, int height) {
        int format = VK_FIRST_ASTC + 2 * Encoding.ASTC_SIZES.indexOf(encoding);
        return holding(format, new Blocks(encoding, width, height, List.of(data)), texture -> {
            check(KTX.ktxTexture2_DecodeAstc(texture));
            return blocks(texture, Encoding.RGBA).decode(0);
        });
    }

    /** Compresses mip levels as ASTC, favouring speed. */
    public static Blocks encodeAstc(List<Pixels> levels, Encoding encoding) {
        return holding(VK_RGBA, Blocks.of(levels), texture -> {
            try (ktxAstcParams options = ktxAstcParams.calloc()) {
                options.structSize(ktxAstcParams.SIZEOF)
                        .threadCount(1)
                        .mode(KTX.KTX_PACK_ASTC_ENCODER_MODE_LDR)
                        .qualityLevel(KTX.KTX_PACK_ASTC_QUALITY_LEVEL_FASTEST)
                        .blockDimension(blockDimension(encoding));
                check(KTX.ktxTexture2_CompressAstcEx(texture, options));
            }
            return blocks(texture, encoding);
        });
    }

    /** libktx orders block sizes by area, which moves 8 x 8 behind 10 x 6. */
    private static int blockDimension(Encoding encoding) {
        return switch (encoding) {
            case ASTC_8X8 -> KTX.KTX_PACK_ASTC_BLOCK_DIMENSION_8x8;
            case ASTC_10X5 -> KTX.KTX_PACK_ASTC_BLOCK_DIMENSION_10x5;
            case ASTC_10X6 -> KTX.KTX_PACK_ASTC_BLOCK_DIMENSION_10x6;
            default -> Encoding.ASTC_SIZES.indexOf(encoding);
        };
    }

    /** Compresses mip levels as a Basis Universal KTX 2 file: UASTC under Zstandard, or else ETC1S. */
    public static synchronized byte[] encodeBasis(List<Pixels> levels, boolean uastc) {
        boolean alpha = levels.getFirst().hasAlpha();
        return holding(VK_RGBA, Blocks.of(levels), texture -> {
            try (MemoryStack stack = MemoryStack.stackPush()) {
                ktxBasisParams options = ktxBasisParams
                        .calloc(stack)
                        .structSize(ktxBasisParams.SIZEOF)
                        .threadCount(1)
                        .qualityLevel(192)
                        .codec(uastc ? KTX.KTX_BASIS_CODEC_UASTC_LDR_4x4 : KTX.KTX_BASIS_CODEC_ETC1S)
                        .uastcFlags(KTX.KTX_PACK_UASTC_LEVEL_FASTEST)
                        .inputSwizzle(stack.ASCII(alpha ? "rgba" : "rgb1", false));
                check(KTX.ktxTexture2_CompressBasisEx(texture, options));
                if (uastc) {
                    check(KTX.ktxTexture2_DeflateZstd(texture, 5));
                }
                PointerBuffer address = stack.mallocPointer(1);
                PointerBuffer size = stack.mallocPointer(1);
                check(KTX.ktxTexture2_WriteToMemory(texture, address, size));
                byte[] file = new byte[(int) size.get(0)];
                MemoryUtil.memByteBuffer(address.get(0), file.length).get(file);
                LibCStdlib.nfree(address.get(0));
                return file;
            }
        });
    }

    private static <T> T holding(int vkFormat, Blocks source, Function<ktxTexture2, T> work) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            ktxTextureCreateInfo shape = ktxTextureCreateInfo
                    .calloc(stack)
                    .vkFormat(vkFormat)
                    .baseWidth(source.width())
                    .baseHeight(source.height())
                    .baseDepth(1)
                    .numDimensions(2)
                    .numLevels(source.levelCount())
                    .numLayers(1)
                    .numFaces(1);
            PointerBuffer made = stack.mallocPointer(1);
            check(KTX.ktxTexture2_Create(shape, KTX.KTX_TEXTURE_CREATE_ALLOC_STORAGE, made));
            return using(made, texture -> {
                for (int level = 0; level < source.levelCount(); level++) {
                    data(texture).put(offset(texture, level), source.levels().get(level));
                }
                return work.apply(texture);
            });
        }
    }

    private static <T> T using(PointerBuffer made, Function<ktxTexture2, T> work) {
        ktxTexture2 texture = ktxTexture2.create(made.get(0));
        try {
            return work.apply(texture);
        } finally {
            KTX.ktxTexture2_Destroy(texture);
        }
    }

    private static Blocks blocks(ktxTexture2 texture, Encoding encoding) {
        List<byte[]> levels = new ArrayList<>();
        for (int level = 0; level < texture.numLevels(); level++) {
            byte[] bytes = new byte[encoding.bytes(texture.baseWidth(), texture.baseHeight(), level)];
            data(texture).get(offset(texture, level), bytes);
            levels.add(bytes);
        }
        return new Blocks(encoding, texture.baseWidth(), texture.baseHeight(), levels);
    }

    private static ByteBuffer data(ktxTexture2 texture) {
        return Objects.requireNonNull(KTX.ktxTexture_GetData(ktxTexture.create(texture.address())));
    }

    private static int offset(ktxTexture2 texture, int level) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer offset = stack.mallocPointer(1);
            check(KTX.ktxTexture2_GetImageOffset(texture, level, 0, 0, offset));
            return (int) offset.get(0);
        }
    }

    private static void check(int code) {
        if (code != KTX.KTX_SUCCESS) {
            throw new BadArtException("The compressed data is damaged (" + KTX.ktxErrorString(code) + ")");
        }
    }
}
