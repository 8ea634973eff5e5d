package dev.plomada.sheet;

import java.util.ArrayList;
import java.util.List;
import org.xml.sax.Attributes;

/** The list of sheets and the settings of the whole workbook. */
final class WorkbookXml extends XmlPart {
    private final Budget budget;
    private final List<Sheet> sheets = new ArrayList<>();
    private boolean from1904;
    private boolean recalculate;

    record Sheet(String name, String relation, boolean hidden) {}

    WorkbookXml(Budget budget) {
        this.budget = budget;
    }

    List<Sheet> sheets() {
        return sheets;
    }

    boolean from1904() {
        return from1904;
    }

    /** The file says that its stored results are not to be trusted. */
    boolean recalculate() {
        return recalculate;
    }

    @Override
    void start(String element, Attributes attributes) {
        switch (element) {
            case "workbookPr" -> from1904 |= isTrue(attributes.getValue("date1904"));
            case "calcPr" -> {
                String completed = attributes.getValue("calcCompleted");
                recalculate =
                        isTrue(attributes.getValue("fullCalcOnLoad")) || (completed != null && !isTrue(completed));
            }
            case "sheet" -> addSheet(attributes);
            default -> {}
        }
    }

    private void addSheet(Attributes attributes) {
        String relation = "";
        for (int i = 0; i < attributes.getLength(); i++) {
            if (localName(attributes.getQName(i)).equals("id")) {
                relation = attributes.getValue(i);
            }
        }
        String name = XmlText.unescape(required(attributes, "name"));
        String state = attributes.getValue("state");
        budget.addSheet();
        budget.addValue(name);
        budget.addValue(relation);
        sheets.add(new Sheet(name, relation, state != null && !state.equals("visible")));
    }
}
