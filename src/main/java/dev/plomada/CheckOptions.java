package dev.plomada;

import dev.plomada.schedule.Mapping;
import dev.plomada.schema.Topic;
import dev.plomada.text.Language;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How to check a workbook.
 *
 * @param code the regulation to apply; null to go by the workbook
 * @param topics the topics to run; null for those that the workbook gives data for
 * @param listPasses whether passes are listed as well as counted
 */
public record CheckOptions(
        Language language, @Nullable String code, @Nullable Set<Topic> topics, boolean listPasses, Mapping mapping) {

    public static CheckOptions in(Language language) {
        return new CheckOptions(language, null, null, false, Mapping.NONE);
    }

    public CheckOptions withCode(@Nullable String newCode) {
        return new CheckOptions(language, newCode, topics, listPasses, mapping);
    }

    public CheckOptions withTopics(@Nullable Set<Topic> newTopics) {
        return new CheckOptions(language, code, newTopics, listPasses, mapping);
    }

    public CheckOptions withPasses(boolean list) {
        return new CheckOptions(language, code, topics, list, mapping);
    }

    public CheckOptions withMapping(Mapping newMapping) {
        return new CheckOptions(language, code, topics, listPasses, newMapping);
    }
}
