package dev.plomada.report;

import dev.plomada.schema.Topic;

/**
 * The rule behind a finding and the article that it applies.
 *
 * @param pack the id of the regulation that the article belongs to
 * @param regulation that regulation's name, as one cites it
 */
public record Citation(String pack, String regulation, String article, String rule, Topic topic, String title) {

    /** As in "CIRSOC 501 art. 8.1.2.3". */
    public String describe() {
        return regulation + " art. " + article;
    }
}
