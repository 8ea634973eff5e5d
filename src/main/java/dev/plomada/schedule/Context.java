package dev.plomada.schedule;

import dev.plomada.model.Unknown;
import dev.plomada.schema.Topic;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * What the readers of one workbook share.
 *
 * @param barNumbers whether #4 is a bar size
 * @param topics the topics for which data has been seen
 * @param doubts by sheet and group, the blank references that leave every such group in doubt
 */
record Context(boolean barNumbers, Remarks remarks, Set<Topic> topics, Map<String, Map<String, Unknown<?>>> doubts) {

    Context(boolean barNumbers) {
        this(barNumbers, new Remarks(), EnumSet.noneOf(Topic.class), new HashMap<>());
    }

    Map<String, Unknown<?>> doubtsOf(String sheetKey) {
        return doubts.computeIfAbsent(sheetKey, key -> new HashMap<>());
    }
}
