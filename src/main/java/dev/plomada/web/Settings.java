package dev.plomada.web;

import dev.plomada.text.Language;

/**
 * How a server runs.
 *
 * @param port zero for any free one
 * @param language for a request that asks for none
 * @param uploadBytes the most that one request may send
 * @param places how many uploads may be under way or waiting at once
 */
public record Settings(String host, int port, Language language, int uploadBytes, int places) {
    private static final int USUAL_PLACES = 64;

    public static Settings of(String host, int port, Language language, int uploadBytes) {
        return new Settings(host, port, language, uploadBytes, USUAL_PLACES);
    }
}
