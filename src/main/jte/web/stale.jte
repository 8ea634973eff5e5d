@param dev.plomada.text.Language t
@param dev.plomada.text.Phrase defect
<div id="stale">
  @if(defect != null)
    <section class="panel warn" role="alert">
      <h2>${t.say("Los archivos de reglas tienen errores", "The rule files have mistakes")}</h2>
      <p>${t.say("Se sigue verificando con las últimas reglas correctas. Los cambios regirán cuando se corrija esto:", "Checks still use the last sound rules. The edits will apply once this is put right:")}</p>
      <pre>${defect.in(t)}</pre>
    </section>
  @endif
</div>
