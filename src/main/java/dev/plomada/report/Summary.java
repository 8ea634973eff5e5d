package dev.plomada.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** How many findings have each status. Passes are counted even when they are not listed. */
public record Summary(int pass, int fail, int missing, int review, int waived) {

    /** Counts the findings, and adds the passes that are not among them. */
    public static Summary of(List<Finding> findings, int unlistedPasses) {
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        findings.forEach(finding -> counts.merge(finding.status(), 1, Integer::sum));
        return new Summary(
                unlistedPasses + counts.getOrDefault(Status.PASS, 0),
                counts.getOrDefault(Status.FAIL, 0),
                counts.getOrDefault(Status.MISSING, 0),
                counts.getOrDefault(Status.REVIEW, 0),
                counts.getOrDefault(Status.WAIVED, 0));
    }

    public int total() {
        return pass + fail + missing + review + waived;
    }
}
