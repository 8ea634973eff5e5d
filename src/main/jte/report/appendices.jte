@import dev.plomada.render.ChecklistLine
@import dev.plomada.render.Headline
@import dev.plomada.render.MissingData
@import dev.plomada.render.html.ReportView
@import dev.plomada.report.Status
@param ReportView view
@param boolean open
!{var t = view.language(); var report = view.report();}
!{var missing = MissingData.of(report); var bars = view.strengthBars(); var gallery = view.gallery();}
@if(!missing.isEmpty())
  <section class="panel warn" id="missing">
    <h2>${t.say("Datos que faltan", "Missing data")} <span class="count">${missing.size()}</span></h2>
    <ul class="rows">
      @for(var data : view.first(missing))
        <li><div>
          <strong>${data.request()}</strong> ${data.someCells(20, t)}
          <p class="quiet">${t.say("Sin eso no se verifica: ", "Not checked without it: ")}${data.citations()}</p>
        </div></li>
      @endfor
    </ul>
    <p class="quiet">${view.rest(missing)}</p>
  </section>
@endif
@if(!bars.isEmpty())
  <details class="panel" id="strength" open="${open}">
    <summary><h2>${t.say("Demanda y resistencia", "Demand and strength")}</h2></summary>
    <p class="quiet">${t.say("Las verificaciones listadas más exigidas, hasta {0}. La raya marca la resistencia de diseño.", "The most heavily loaded of the checks listed, up to {0}. The line marks the design strength.", ReportView.MOST_BARS)}</p>
    <ul class="rows loads">
      @for(var bar : bars)
        <li>
          <div><strong>${bar.finding().subject().describe()}</strong> · ${bar.finding().citation().title()} <span class="quiet">art. ${bar.finding().citation().article()}</span></div>
          <p class="load">$unsafe{bar.svg()} <span>${bar.figures()}</span></p>
        </li>
      @endfor
    </ul>
  </details>
@endif
@if(!gallery.isEmpty())
  <details class="panel" id="drawings" open="${open}">
    <summary><h2>${t.say("Muros y secciones", "Walls and sections")} <span class="count">${gallery.size()}</span></h2></summary>
    <p class="quiet">
      ${t.say("Cada dibujo está a su propia escala. Los paneles siguen el orden de sus filas, y la posición de las barras es esquemática.", "Each drawing is to its own scale. Panels follow the order of their rows, and the position of bars is schematic.")}
      @if(gallery.size() == ReportView.MOST_FIGURES)${t.say("Se muestran los primeros {0}.", "The first {0} are shown.", gallery.size())}@endif
    </p>
    <p>
      @for(Status status : Status.values())
        @if(status != Status.PASS)@template.report.badge(tone = status.code(), label = status.label().in(t))@endif
      @endfor
    </p>
    <div class="gallery">@for(var figure : gallery)@template.report.figure(figure = figure)@endfor</div>
  </details>
@endif
@template.report.checklist(id = "unchecked", open = open, items = ChecklistLine.unstated(report),
  title = t.say("Sin verificar", "Not checked"),
  explanation = t.say("Piden datos opcionales, que están en la planilla completa. No cambian el veredicto.", "These take optional data, which the full template has. They do not move the verdict."))
@template.report.checklist(id = "checklist", open = open, items = ChecklistLine.manual(report),
  title = t.say("Lista de control", "Checklist"),
  explanation = t.say("Ninguna planilla puede resolver estos artículos: los debe verificar una persona.", "No schedule can settle these articles: a person must check them."))
@if(!report.notes().isEmpty())
  <details class="panel" id="notes" open="${open}">
    <summary><h2>${t.say("Notas de lectura", "Reading notes")} <span class="count">${report.notes().size()}</span></h2></summary>
    @template.report.notices(view = view, notices = report.notes())
  </details>
@endif
@if(!report.columns().isEmpty())
  <details class="panel" id="columns">
    <summary><h2>${t.say("Cómo se leyó cada columna", "How each column was read")} <span class="count">${report.columns().size()}</span></h2></summary>
    <ul class="rows readings">
      @for(var column : view.first(report.columns()))
        <li><code>${column.cell()}</code><div>${column.header()}@if(!column.header().equals(column.meaning())) → <strong>${column.meaning()}</strong>@endif</div></li>
      @endfor
    </ul>
    <p class="quiet">${view.rest(report.columns())}</p>
  </details>
@endif
<details class="panel" id="digests" open="${open}">
  <summary><h2>${t.say("Qué se verificó, exactamente", "Exactly what was checked")}</h2></summary>
  <ul class="rows">
    <li><div><strong>${report.source().file()}</strong><p class="digest">SHA-256 ${report.source().sha256()}</p></div></li>
    @for(var pack : report.packs())
      <li><div><strong>${Headline.edition(pack, t)}</strong> ${pack.title()}<p class="digest">SHA-256 ${pack.sha256()}</p></div></li>
    @endfor
  </ul>
</details>
