package proofplay.view.input;

/** Something on a device that can be pressed. A custom device is pressed through the {@link Bind}s themselves. */
public sealed interface Control permits Key, Pad, Pointer.Button, Bind {}
