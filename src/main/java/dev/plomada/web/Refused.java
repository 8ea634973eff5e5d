package dev.plomada.web;

import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import io.javalin.http.HttpStatus;

/** A request that is turned down with a status of its own. Any other {@link UserError} is a bad request. */
final class Refused extends UserError {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;

    Refused(HttpStatus status, Phrase message) {
        super(message);
        this.status = status;
    }

    static Refused busy() {
        return new Refused(
                HttpStatus.SERVICE_UNAVAILABLE,
                Phrase.of(
                        "El servidor está ocupado. Pruebe de nuevo en un momento.",
                        "The server is busy. Try again in a moment."));
    }

    static Refused notFound() {
        return new Refused(HttpStatus.NOT_FOUND, Phrase.of("Esa dirección no existe.", "There is no such address."));
    }

    HttpStatus status() {
        return status;
    }
}
