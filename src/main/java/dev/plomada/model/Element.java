package dev.plomada.model;

import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Dimension;
import dev.plomada.schema.SheetSpec;
import dev.plomada.schema.UnitSystem;
import dev.plomada.sheet.CellRef;
import dev.plomada.text.Names;
import dev.plomada.text.UserError;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One row of a schedule as a fact. The rows of a sheet that only a pack declares are of this very class. */
public class Element {
    private static final Map<String, Class<? extends Element>> TYPES = Map.of(
            "project",
            Project.class,
            "level",
            Level.class,
            "unit",
            MasonryUnit.class,
            "mortar",
            Mortar.class,
            "specimen",
            Specimen.class,
            "wall",
            Wall.class,
            "panel",
            Panel.class,
            "tie",
            Tie.class,
            "column",
            Column.class,
            "beam",
            Beam.class);

    private final Row row;

    Element(Row row) {
        this.row = row;
    }

    public static Element of(Row row) {
        return switch (row.sheet().key()) {
            case "project" -> new Project(row);
            case "level" -> new Level(row);
            case "unit" -> new MasonryUnit(row);
            case "mortar" -> new Mortar(row);
            case "specimen" -> new Specimen(row);
            case "wall" -> new Wall(row);
            case "panel" -> new Panel(row);
            case "tie" -> new Tie(row);
            case "column" -> new Column(row);
            case "beam" -> new Beam(row);
            default -> new Element(row);
        };
    }

    /** The class of the facts that come from the sheet with this key. */
    public static Class<? extends Element> typeOf(String sheetKey) {
        return TYPES.getOrDefault(sheetKey, Element.class);
    }

    public final SheetSpec sheet() {
        return row.sheet();
    }

    public final String name() {
        return row.id();
    }

    public final UnitSystem units() {
        return row.units();
    }

    /** Its place among the rows of its kind, from zero. */
    public final int position() {
        return row.position();
    }

    /** The cell that stands for the whole row. */
    public final CellRef cell() {
        return row.source().cell();
    }

    public final CellRef cell(String columnKey) {
        return row.source().cell(sheet().column(columnKey));
    }

    /** The level that it is on, directly or through its wall, if the schedule says. */
    public final Optional<Level> locate() {
        if (this instanceof Level level) {
            return Optional.of(level);
        }
        for (String key : List.of(SheetSpec.LEVEL, "wall", "panel", "member")) {
            ColumnSpec column = sheet().columns().get(key);
            if (column != null
                    && row.source().content(column) instanceof Element other
                    && !other.sheet().key().equals(sheet().key())) {
                return other.locate();
            }
        }
        return Optional.empty();
    }

    /** A column or a group of rows by its key, whether Java or a pack declares it. */
    public final Value<?> get(String key) {
        ColumnSpec column = sheet().columns().get(key);
        if (column == null) {
            if (!sheet().groups().containsKey(key)) {
                throw new UserError(
                        "{0} no tiene el dato {1}", "{0} has no field {1}", sheet().factName(), Names.quote(key));
            }
            return Known.of(row.source().group(key));
        }
        Object content = row.source().content(column);
        if (content instanceof Gap.Kind kind) {
            return Unknown.of(new Gap(kind, this, key));
        }
        Trace origin = new Trace.Origin(this, column);
        if (content instanceof Double amount) {
            Dimension dimension = column.unit().dimension();
            return new Quantity(amount / units().factor(dimension), dimension, origin);
        }
        return new Known<>(content, origin);
    }

    /** A built-in column, whose kind no pack may change. */
    @SuppressWarnings("unchecked")
    final <T> Value<T> field(String key) {
        return (Value<T>) get(key);
    }

    @Override
    public final String toString() {
        return name();
    }
}
