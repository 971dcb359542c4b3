package proofplay.client.backend;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lwjgl.opengl.GL21;
import org.lwjgl.system.MemoryUtil;
import proofplay.art.Blocks;
import proofplay.art.Encoding;
import proofplay.art.Family;
import proofplay.art.pack.Display;
import proofplay.art.pack.LoadedArt;
import proofplay.view.art.Art;

/** A level's art on the GPU. It is used on the frame thread only. */
public final class GpuArt {
    private static final Map<Family, String> EXTENSIONS = Map.of(
            Family.S3TC, "GL_EXT_texture_compression_s3tc",
            Family.ASTC, "GL_KHR_texture_compression_astc_ldr",
            Family.ETC1, "GL_ARB_ES3_compatibility",
            Family.PVRTC, "GL_IMG_texture_compression_pvrtc",
            Family.ATC, "GL_AMD_compressed_ATC_texture");
    /** Desktop OpenGL takes ETC1 under the name of ETC2, which extends it. */
    private static final int ETC2 = 0x9274;
    /** Further down, the sprites of a sheet run into each other. */
    private static final int LAST_MADE_LEVEL = 2;

    private final Map<String, Texture> textures = new HashMap<>();
    private Art art = Art.NONE;

    /** What this GPU takes, on a screen with so many pixels to a logical one. */
    public static Display display(float scale) {
        Set<Family> families = EnumSet.noneOf(Family.class);
        EXTENSIONS.forEach((family, extension) -> {
            if (Gdx.graphics.supportsExtension(extension)) {
                families.add(family);
            }
        });
        return new Display(families, scale, GL21.glGetInteger(GL21.GL_MAX_TEXTURE_SIZE));
    }

    /** Uploads an image as it is, and says whether the driver took it. */
    public boolean add(LoadedArt.Image image) {
        Art with = image.addTo(art);
        Blocks blocks = image.blocks();
        Texture texture = new Texture(1, 1, Pixmap.Format.RGBA8888);
        texture.setFilter(Texture.TextureFilter.MipMapLinearLinear, Texture.TextureFilter.Linear);
        // Reading the error clears any that came before.
        GL21.glGetError();
        boolean makeLevels = blocks.encoding() == Encoding.RGBA && blocks.levelCount() == 1 && image.atlas() != null;
        GL21.glTexParameteri(
                GL21.GL_TEXTURE_2D, GL21.GL_TEXTURE_MAX_LEVEL, makeLevels ? LAST_MADE_LEVEL : blocks.levelCount() - 1);
        GL21.glTexParameteri(GL21.GL_TEXTURE_2D, GL21.GL_GENERATE_MIPMAP, makeLevels ? GL21.GL_TRUE : GL21.GL_FALSE);
        for (int level = 0; level < blocks.levelCount(); level++) {
            upload(blocks, level);
        }
        if (GL21.glGetError() != GL21.GL_NO_ERROR) {
            texture.dispose();
            return false;
        }
        textures.put(image.name(), texture);
        art = with;
        return true;
    }

    private static void upload(Blocks blocks, int level) {
        int width = proofplay.art.Texture.side(blocks.width(), level);
        int height = proofplay.art.Texture.side(blocks.height(), level);
        byte[] bytes = blocks.levels().get(level);
        ByteBuffer data = MemoryUtil.memAlloc(bytes.length).put(0, bytes);
        int format =
                blocks.encoding() == Encoding.ETC1 ? ETC2 : blocks.encoding().glFormat();
        if (blocks.encoding() == Encoding.RGBA) {
            GL21.glTexImage2D(
                    GL21.GL_TEXTURE_2D, level, format, width, height, 0, GL21.GL_RGBA, GL21.GL_UNSIGNED_BYTE, data);
        } else {
            GL21.glCompressedTexImage2D(GL21.GL_TEXTURE_2D, level, format, width, height, 0, data);
        }
        MemoryUtil.memFree(data);
    }

    /** How the driver says that it holds an image. */
    public String describe(String name) {
        texture(name).bind();
        return "%s, format 0x%x"
                .formatted(
                        GL21.glGetTexLevelParameteri(GL21.GL_TEXTURE_2D, 0, GL21.GL_TEXTURE_COMPRESSED) == 0
                                ? "uncompressed"
                                : "compressed",
                        GL21.glGetTexLevelParameteri(GL21.GL_TEXTURE_2D, 0, GL21.GL_TEXTURE_INTERNAL_FORMAT));
    }

    public void dispose() {
        textures.values().forEach(Texture::dispose);
        textures.clear();
        art = Art.NONE;
    }

    Art art() {
        return art;
    }

    Texture texture(String name) {
        return Objects.requireNonNull(textures.get(name));
    }
}
