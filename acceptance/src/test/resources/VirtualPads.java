import com.badlogic.gdx.Gdx;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.lwjgl.sdl.SDLJoystick;
import org.lwjgl.sdl.SDL_VirtualJoystickDesc;
import org.lwjgl.system.MemoryUtil;
import proofplay.client.GameClient;

/**
 * Runs the real client beside SDL's virtual gamepads, which reach it as hardware does. Each line of standard input works
 * a pad, and is answered with "done" once a frame has seen it.
 */
public class VirtualPads {
    private static final Map<String, Long> PADS = new HashMap<>();

    public static void main(String[] args) {
        Thread.ofPlatform().daemon().start(() -> new BufferedReader(new InputStreamReader(System.in))
                .lines()
                .forEach(line -> {
                    CompletableFuture.runAsync(() -> obey(line.split(" ")), Gdx.app::postRunnable).join();
                    CompletableFuture.runAsync(() -> System.out.println("done"), Gdx.app::postRunnable).join();
                }));
        GameClient.main(args);
    }

    private static void obey(String[] words) {
        long pad = PADS.getOrDefault(words[1], 0L);
        switch (words[0]) {
            case "plug" -> PADS.put(words[1], plug(words[1]));
            case "unplug" -> SDLJoystick.SDL_DetachVirtualJoystick(SDLJoystick.SDL_GetJoystickID(pad));
            case "button" ->
                SDLJoystick.SDL_SetJoystickVirtualButton(pad, Integer.parseInt(words[2]), words[3].equals("1"));
            default ->
                SDLJoystick.SDL_SetJoystickVirtualAxis(pad, Integer.parseInt(words[2]), Short.parseShort(words[3]));
        }
    }

    private static long plug(String name) {
        SDL_VirtualJoystickDesc pad = SDL_VirtualJoystickDesc.calloc()
                .version(SDL_VirtualJoystickDesc.SIZEOF)
                .type((short) SDLJoystick.SDL_JOYSTICK_TYPE_GAMEPAD)
                .naxes((short) 6)
                .nbuttons((short) 15)
                .name(MemoryUtil.memUTF8(name))
                .Rumble((data, strong, weak) -> {
                    if (strong != 0 || weak != 0) {
                        System.err.println(name + " rumbles");
                    }
                    return true;
                });
        return SDLJoystick.SDL_OpenJoystick(SDLJoystick.SDL_AttachVirtualJoystick(pad));
    }
}
