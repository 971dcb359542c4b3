package proofplay.client.backend;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL21;
import proofplay.view.art.Patch;

/** Gathers triangles and sends them to OpenGL. Plain shapes sample no texture, which a software renderer is slow at. */
final class Triangles {
    private static final int MAX_VERTICES = 16_384;
    private static final int STRIDE = 5;
    private static final String PLACE = "gl_Position = vec4(a_position * u_view.xy + u_view.zw, 0.0, 1.0);";
    private static final String VERTEX = """
            attribute vec2 a_position; attribute vec4 a_color; attribute vec2 a_texCoord0;
            uniform vec4 u_view; varying vec4 color; varying vec2 place;
            void main() { color = a_color; color.a *= 255.0 / 254.0; place = a_texCoord0; %s }
            """.formatted(PLACE);

    private final ShaderProgram plain = shader(VERTEX, "varying vec4 color; void main() { gl_FragColor = color; }");
    private final ShaderProgram textured = shader(VERTEX, """
            uniform sampler2D u_image; varying vec4 color; varying vec2 place;
            void main() { gl_FragColor = color * texture2D(u_image, place); }
            """);
    private final ShaderProgram dots = shader("""
            attribute vec2 a_position; uniform vec4 u_view; uniform float u_size;
            void main() { gl_PointSize = u_size; %s }
            """.formatted(PLACE), """
            uniform vec4 u_color; uniform float u_size;
            void main() {
                float cover = clamp((0.5 - length(gl_PointCoord - 0.5)) * u_size, 0.0, 1.0);
                gl_FragColor = vec4(u_color.rgb, u_color.a * cover);
            }
            """);
    private final Mesh mesh = new Mesh(
            false,
            MAX_VERTICES,
            3 * MAX_VERTICES,
            new VertexAttribute(VertexAttribute.Position().usage, 2, ShaderProgram.POSITION_ATTRIBUTE),
            VertexAttribute.ColorPacked(),
            VertexAttribute.TexCoords(0));
    private final Mesh points = new Mesh(
            false,
            MAX_VERTICES,
            0,
            new VertexAttribute(VertexAttribute.Position().usage, 2, ShaderProgram.POSITION_ATTRIBUTE));
    private final float[] vertices = new float[STRIDE * MAX_VERTICES];
    private final short[] indices = new short[3 * MAX_VERTICES];
    private final float[] view = new float[4];
    private int vertexCount;
    private int indexCount;
    private @Nullable Texture texture;
    private float opacity = 1;

    /** Starts drawing on a surface of so many logical pixels. A frame buffer's texture is upside down to a window. */
    void begin(float width, float height, boolean window) {
        flush();
        view[0] = 2 / width;
        view[1] = (window ? -2 : 2) / height;
        view[2] = -1;
        view[3] = window ? 1 : -1;
        Gdx.gl.glEnable(GL20.GL_BLEND);
        Gdx.gl.glBlendFuncSeparate(
                GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA, GL20.GL_ONE, GL20.GL_ONE_MINUS_SRC_ALPHA);
        Gdx.gl.glEnable(GL21.GL_VERTEX_PROGRAM_POINT_SIZE);
        Gdx.gl.glEnable(GL21.GL_POINT_SPRITE);
    }

    void opacity(float opacity) {
        this.opacity = opacity;
    }

    /** Makes room for a shape, and returns the number of its first vertex. */
    int reserve(@Nullable Texture image, int count) {
        if (!Objects.equals(image, texture)
                || vertexCount + count > MAX_VERTICES
                || indexCount + 6 * count > indices.length) {
            flush();
            texture = image;
        }
        return vertexCount;
    }

    void vertex(float x, float y, int argb) {
        vertex(x, y, argb, 0, 0);
    }

    void triangle(int a, int b, int c) {
        indices[indexCount++] = (short) a;
        indices[indexCount++] = (short) b;
        indices[indexCount++] = (short) c;
    }

    /** The corners are in reading order. */
    void quad(int a, int b, int c, int d) {
        triangle(a, b, c);
        triangle(b, d, c);
    }

    void image(TextureRegion part, float x, float y, float width, float height, int argb) {
        int first = reserve(part.getTexture(), 4);
        vertex(x, y, argb, part.getU(), part.getV());
        vertex(x + width, y, argb, part.getU2(), part.getV());
        vertex(x, y + height, argb, part.getU(), part.getV2());
        vertex(x + width, y + height, argb, part.getU2(), part.getV2());
        quad(first, first + 1, first + 2, first + 3);
    }

    void image(Texture image, Patch patch, float x, float y, float width, float height, int argb) {
        int first = reserve(image, 4);
        for (int down = 0; down < 2; down++) {
            for (int across = 0; across < 2; across++) {
                vertex(x + across * width, y + down * height, argb, patch.u(across, down), patch.v(across, down));
            }
        }
        quad(first, first + 1, first + 2, first + 3);
    }

    void dots(float[] places, int count, float diameterInPixels, int argb) {
        flush();
        use(dots);
        dots.setUniformf("u_size", diameterInPixels + 1);
        dots.setUniformf("u_color", new Color(Integer.rotateLeft(argb, 8)).mul(1, 1, 1, opacity));
        for (int first = 0; first < count; first += MAX_VERTICES) {
            points.setVertices(places, 2 * first, 2 * Math.min(MAX_VERTICES, count - first));
            points.render(dots, GL20.GL_POINTS);
        }
    }

    void flush() {
        if (indexCount > 0) {
            ShaderProgram program = texture == null ? plain : textured;
            use(program);
            if (texture != null) {
                texture.bind(0);
            }
            mesh.setVertices(vertices, 0, STRIDE * vertexCount);
            mesh.setIndices(indices, 0, indexCount);
            mesh.render(program, GL20.GL_TRIANGLES);
        }
        vertexCount = 0;
        indexCount = 0;
    }

    private void vertex(float x, float y, int argb, float u, float v) {
        int at = STRIDE * vertexCount++;
        vertices[at] = x;
        vertices[at + 1] = y;
        vertices[at + 2] =
                Color.toFloatBits(argb >> 16 & 0xff, argb >> 8 & 0xff, argb & 0xff, (int) ((argb >>> 24) * opacity));
        vertices[at + 3] = u;
        vertices[at + 4] = v;
    }

    private void use(ShaderProgram program) {
        program.bind();
        program.setUniform4fv("u_view", view, 0, 4);
    }

    private static ShaderProgram shader(String vertex, String fragment) {
        ShaderProgram program = new ShaderProgram("#version 120\n" + vertex, "#version 120\n" + fragment);
        if (!program.isCompiled()) {
            throw new IllegalStateException(program.getLog());
        }
        return program;
    }
}
