package dev.plomada.engine.pack;

import dev.plomada.schema.Schema;
import dev.plomada.schema.SheetSpec;
import dev.plomada.schema.UnitSystem;
import dev.plomada.text.Names;
import dev.plomada.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A regulation as a folder of rules, with the pack that it extends. Its parts are read when first asked for. */
public final class Pack {
    private final PackFiles files;
    private final Manifest manifest;
    private final @Nullable Pack parent;
    private @Nullable Schema schema;
    private @Nullable List<LedgerEntry> ledger;
    private @Nullable Map<String, Interpretation> interpretations;

    Pack(PackFiles files, Manifest manifest, @Nullable Pack parent) {
        this.files = files;
        this.manifest = manifest;
        this.parent = parent;
    }

    public String id() {
        return manifest.id();
    }

    public Manifest manifest() {
        return manifest;
    }

    public PackFiles files() {
        return files;
    }

    /** The pack that it all extends first, and this one last. */
    public List<Pack> lineage() {
        List<Pack> lineage = parent == null ? new ArrayList<>() : parent.lineage();
        lineage.add(this);
        return lineage;
    }

    /** This pack or the ancestor with this id. */
    public Pack inLineage(String id) {
        return id.equals(id()) ? this : Objects.requireNonNull(parent, id).inLineage(id);
    }

    /** Those of the pack that it all extends, since all its rules run together. */
    public UnitSystem units() {
        return parent == null ? manifest.units() : parent.units();
    }

    public boolean barNumbers() {
        return manifest.barNumbers() || (parent != null && parent.barNumbers());
    }

    public synchronized Schema schema() {
        if (schema == null) {
            Schema inherited = parent == null ? Schema.builtIn() : parent.schema();
            YamlNode columns = files.yaml(PackFiles.COLUMNS);
            columns.map().forEach((key, sheet) -> requireKnownOrNamed(inherited, key, sheet));
            schema = inherited.with(columns, units());
        }
        return schema;
    }

    private static void requireKnownOrNamed(Schema inherited, String key, YamlNode sheet) {
        if (inherited.find(key).isEmpty() && !sheet.has("es") && !sheet.has("en")) {
            throw sheet.error(
                    "no hay una hoja de clave {0}. Use una de: {1}; o, si es nueva, dele su nombre con «es:».",
                    "no sheet has the key {0}. Use one of: {1}; or, if it is new, name it with «en:».",
                    Names.quote(key),
                    String.join(
                            ", ",
                            inherited.sheets().stream().map(SheetSpec::key).toList()));
        }
    }

    /** Its own, without those of its ancestors. */
    public synchronized List<LedgerEntry> ledger() {
        if (ledger == null) {
            ledger = files.yaml(PackFiles.LEDGER).list().stream()
                    .map(LedgerEntry::read)
                    .toList();
        }
        return ledger;
    }

    /** Its own, without those of its ancestors. */
    public synchronized Map<String, Interpretation> interpretations() {
        if (interpretations == null) {
            interpretations = Interpretation.readAll(files.yaml(PackFiles.READINGS));
        }
        return interpretations;
    }

    /** Its own or an ancestor's. */
    public Optional<Interpretation> interpretation(String key) {
        return Optional.ofNullable(interpretations().get(key))
                .or(() -> parent == null ? Optional.empty() : parent.interpretation(key));
    }
}
