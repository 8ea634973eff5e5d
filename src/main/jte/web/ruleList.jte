@param dev.plomada.web.RulesPage page
!{var t = page.language(); var rules = page.rules();}
<div class="panel">
  @for(var rule : rules)
    <details class="rule" open="${rules.size() == 1}">
      <summary><strong>${rule.article()}</strong> <span>${rule.title().in(t)}</span> <span class="badge">${rule.topic().label().in(t)}</span></summary>
      <dl>
        <dt>${t.say("Datos", "Inputs")}</dt><dd>${page.catalogue().inputs(rule)}</dd>
        @for(var reading : page.catalogue().readings(rule))
          <dt>${t.say("Lectura adoptada", "Reading")}</dt><dd>${reading.text().in(t)}</dd>
        @endfor
        <dt>${t.say("Archivo", "File")}</dt><dd><code>${rule.pack()}/${rule.file()}:${rule.line()}</code></dd>
      </dl>
      <pre>${rule.text()}</pre>
    </details>
  @endfor
  @if(rules.isEmpty())<p>${t.say("No hay reglas que mostrar.", "There are no rules to show.")}</p>@endif
</div>
