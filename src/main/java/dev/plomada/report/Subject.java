package dev.plomada.report;

import dev.plomada.schema.SheetSpec;

/**
 * The element that a finding is about.
 *
 * @param kind the key of its sheet, such as {@code wall}
 * @param kindName what people call that kind
 * @param level the level that it is on; empty when it has none
 */
public record Subject(String kind, String kindName, String element, String level) {

    /** As in "Muro M1 (PB)". */
    public String describe() {
        String name = element.equals(kindName) ? element : kindName + " " + element;
        return level.isEmpty() || kind.equals(SheetSpec.LEVEL) ? name : name + " (" + level + ")";
    }
}
