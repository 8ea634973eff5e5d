package dev.plomada.engine.pack;

import dev.plomada.schema.Schema;
import dev.plomada.schema.UnitSystem;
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
            schema = (parent == null ? Schema.builtIn() : parent.schema()).with(files.yaml(PackFiles.COLUMNS), units());
        }
        return schema;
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
