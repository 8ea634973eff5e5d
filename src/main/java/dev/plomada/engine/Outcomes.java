package dev.plomada.engine;

import dev.plomada.report.ChecklistItem;
import dev.plomada.report.Finding;
import dev.plomada.report.Notice;
import dev.plomada.report.Summary;
import java.util.List;

/**
 * What the rules made of one schedule.
 *
 * @param problems rules that went wrong, which is no fault of the workbook
 */
public record Outcomes(List<Finding> findings, Summary summary, List<ChecklistItem> checklist, List<Notice> problems) {}
