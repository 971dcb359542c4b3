package proofplay.api.client;

import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import proofplay.api.Json;

/** What a request carries. */
record Body(String type, BodyPublisher content) {
    Body(String type, byte[] content) {
        this(type, BodyPublishers.ofByteArray(content));
    }

    static Body json(Object value) {
        return new Body("application/json", Json.MAPPER.writeValueAsBytes(value));
    }
}
