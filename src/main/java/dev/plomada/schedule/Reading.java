package dev.plomada.schedule;

import dev.plomada.model.Schedule;
import dev.plomada.schema.Topic;
import java.util.List;
import java.util.Set;

/**
 * A workbook as it was understood.
 *
 * @param problems what could not be read
 * @param notes how something was read
 * @param topics the topics that the workbook gives data for
 */
public record Reading(
        Schedule schedule, List<Remark> problems, List<Remark> notes, List<ColumnReading> columns, Set<Topic> topics) {}
