package dev.plomada;

import dev.plomada.review.Earlier;
import dev.plomada.review.Waivers;
import dev.plomada.schedule.Mapping;
import dev.plomada.schema.Topic;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import dev.plomada.text.UserError;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How to check a workbook.
 *
 * @param code the regulation to apply; null to go by the workbook
 * @param topics the topics to run; null for those that the workbook gives data for
 * @param listPasses whether passes are listed as well as counted
 * @param waivers the exceptions that the reviewer accepts
 * @param earlier a submission to compare with; null for none
 */
public record CheckOptions(
        Language language,
        @Nullable String code,
        @Nullable Set<Topic> topics,
        boolean listPasses,
        Mapping mapping,
        Waivers waivers,
        @Nullable Earlier earlier) {

    public static CheckOptions in(Language language) {
        return new CheckOptions(language, null, null, false, Mapping.NONE, Waivers.NONE, null);
    }

    /** By their names in either language. Throws {@link UserError} for a name that is no topic's. */
    public static Set<Topic> topicsNamed(List<String> names) {
        return names.stream()
                .map(name -> Topic.parse(name)
                        .orElseThrow(() -> new UserError(
                                "{0} no es un tema; use: {1}.",
                                "{0} is not a topic; use: {1}.",
                                Names.quote(name),
                                Arrays.stream(Topic.values()).map(Topic::code).collect(Collectors.joining(", ")))))
                .collect(Collectors.toSet());
    }

    public CheckOptions withCode(@Nullable String newCode) {
        return new CheckOptions(language, newCode, topics, listPasses, mapping, waivers, earlier);
    }

    public CheckOptions withTopics(@Nullable Set<Topic> newTopics) {
        return new CheckOptions(language, code, newTopics, listPasses, mapping, waivers, earlier);
    }

    public CheckOptions withPasses(boolean list) {
        return new CheckOptions(language, code, topics, list, mapping, waivers, earlier);
    }

    public CheckOptions withMapping(Mapping newMapping) {
        return new CheckOptions(language, code, topics, listPasses, newMapping, waivers, earlier);
    }

    public CheckOptions withWaivers(Waivers newWaivers) {
        return new CheckOptions(language, code, topics, listPasses, mapping, newWaivers, earlier);
    }

    public CheckOptions withEarlier(@Nullable Earlier newEarlier) {
        return new CheckOptions(language, code, topics, listPasses, mapping, waivers, newEarlier);
    }
}
