package dev.plomada.web;

import dev.plomada.sheet.Limits;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.BufferUtil;

/** The fields of a multipart request. They are parsed here, in memory, because the servlet API would spill them to disk. */
final class Upload {
    /** The attribute of a request whose body has been asked for. */
    static final String BEGUN = "upload";

    private static final int CHUNK_BYTES = 16 * 1024;
    private static final int MOST_PARTS = 32;
    private static final int LONGEST_NAME = 255;

    /** One field. Its name is that of the file, without any path, or else that of the field. */
    static final class Part {
        private final String name;
        private final byte[] content;

        Part(String name, byte[] content) {
            this.name = name;
            this.content = content;
        }

        String name() {
            return name;
        }

        byte[] content() {
            return content;
        }
    }

    private final Context request;
    private final Map<String, Part> parts = new HashMap<>();

    private Upload(Context request) {
        this.request = request;
    }

    static Upload read(Context request, int mostBytes, Gate.Pass pass) throws IOException {
        if (request.req().getContentLengthLong() > mostBytes) {
            throw tooLarge(mostBytes);
        }
        String type = String.valueOf(request.contentType());
        String boundary = type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")
                ? MultiPart.extractBoundary(type)
                : null;
        if (boundary == null || boundary.isBlank()) {
            throw malformed();
        }
        Upload upload = new Upload(request);
        Collector collector = upload.new Collector();
        MultiPart.Parser parser = new MultiPart.Parser(boundary, collector);
        parser.setMaxParts(MOST_PARTS);
        request.attribute(BEGUN, true);
        InputStream in = request.req().getInputStream();
        long total = 0;
        for (byte[] chunk = in.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = in.readNBytes(CHUNK_BYTES)) {
            total += chunk.length;
            if (total > mostBytes) {
                throw tooLarge(mostBytes);
            }
            pass.hold(chunk.length);
            parser.parse(Content.Chunk.from(ByteBuffer.wrap(chunk), false));
        }
        parser.parse(Content.Chunk.EOF);
        if (!collector.complete || collector.failed) {
            throw malformed();
        }
        return upload;
    }

    Part required(String field) {
        Part part = parts.get(field);
        if (part == null) {
            throw new UserError("Falta el campo {0}.", "The field {0} is missing.", Names.quote(field));
        }
        return part;
    }

    /** A form sends a file field that was left alone as an empty one. */
    Optional<Part> file(String field) {
        return Optional.ofNullable(parts.get(field))
                .filter(part -> part.content().length > 0 || !part.name().equals(field));
    }

    /** From the form or else from the query; empty when neither has it. */
    String text(String field) {
        Part part = parts.get(field);
        String text = part == null ? request.queryParam(field) : new String(part.content(), StandardCharsets.UTF_8);
        return text == null ? "" : text.strip();
    }

    Language language(Language otherwise) {
        return Language.parse(text("lang")).orElse(otherwise);
    }

    static Refused tooLarge(int mostBytes) {
        return new Refused(
                HttpStatus.CONTENT_TOO_LARGE,
                Phrase.of(
                        "La carga pasa del límite de {0} MB. Quite las imágenes de la planilla, o verifíquela con «plomada check».",
                        "The upload is past the limit of {0} MB. Take the pictures out of the workbook, or check it with «plomada check».",
                        (double) mostBytes / Limits.MEGABYTE));
    }

    private static UserError malformed() {
        return new UserError(
                "Envíe un formulario multipart/form-data completo, con cada campo una sola vez y la planilla en «file».",
                "Send a whole multipart/form-data form, with each field once and the workbook in «file».");
    }

    private final class Collector extends MultiPart.AbstractPartsListener {
        private ByteArrayOutputStream content = new ByteArrayOutputStream();
        private boolean complete;
        private boolean failed;

        @Override
        public void onPartContent(Content.Chunk chunk) {
            content.writeBytes(BufferUtil.toArray(chunk.getByteBuffer()));
        }

        @Override
        public void onPart(String field, String file, HttpFields headers) {
            String path = file == null ? "" : file;
            String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
            Part part = new Part(
                    name.isBlank() ? field : name.substring(Math.max(0, name.length() - LONGEST_NAME)),
                    content.toByteArray());
            failed |= field == null || parts.put(field, part) != null;
            content = new ByteArrayOutputStream();
        }

        @Override
        public void onComplete() {
            complete = true;
        }

        @Override
        public void onFailure(Throwable failure) {
            failed = true;
        }
    }
}
