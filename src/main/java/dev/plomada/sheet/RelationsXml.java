package dev.plomada.sheet;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.parsers.SAXParser;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** The parts that one part points at. Whatever points outside the file is left out. */
final class RelationsXml extends XmlPart {
    private final String folder;
    private final Budget budget;
    private final Map<String, Relation> byId = new LinkedHashMap<>();

    record Relation(String type, String part) {}

    private RelationsXml(String folder, Budget budget) {
        this.folder = folder;
        this.budget = budget;
    }

    /** The relations of a part, or of the whole file for an empty name. */
    static RelationsXml of(String part, SAXParser parser, Archive archive, Budget budget) throws IOException {
        int cut = part.lastIndexOf('/') + 1;
        RelationsXml relations = new RelationsXml(part.substring(0, cut), budget);
        relations.read(parser, archive, relations.folder + "_rels/" + part.substring(cut) + ".rels");
        return relations;
    }

    @Nullable
    Relation withId(String id) {
        return byId.get(id);
    }

    @Nullable
    String partOfType(String type) {
        for (Relation relation : byId.values()) {
            if (relation.type().equals(type)) {
                return relation.part();
            }
        }
        return null;
    }

    @Override
    void start(String element, Attributes attributes) {
        if (element.equals("Relationship") && !"External".equals(attributes.getValue("TargetMode"))) {
            String id = required(attributes, "Id");
            String type = required(attributes, "Type");
            String part = resolve(required(attributes, "Target").replace('\\', '/'));
            budget.addValue(id);
            budget.addValue(type);
            budget.addValue(part);
            byId.put(id, new Relation(type.substring(type.lastIndexOf('/') + 1), part));
        }
    }

    private String resolve(String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.addLast(step);
            }
        }
        return String.join("/", steps);
    }
}
