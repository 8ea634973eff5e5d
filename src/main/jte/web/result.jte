@import dev.plomada.render.Format
@param dev.plomada.web.ResultPage page
!{var view = page.view(); var t = view.language(); var report = page.report();}
@template.web.stale(t = t, defect = page.defect())
@template.report.verdict(view = view)
@if(view.isReadable())
  <div class="toolbar">
    <div role="group" aria-labelledby="downloads">
      <span id="downloads">${t.say("Descargar", "Download")}</span>
      @for(Format format : java.util.List.of(Format.PDF, Format.XLSX, Format.HTML, Format.JSON))
        <button class="button${format == Format.PDF ? " primary" : ""}" type="button" data-format="${format.extension()}" data-name="${format.fileName(report.source().file(), t)}">${format == Format.PDF ? t.say("Acta (PDF)", "Notice (PDF)") : format == Format.XLSX ? t.say("Planilla marcada", "Marked workbook") : format.name()}</button>
      @endfor
    </div>
    <div role="group" aria-labelledby="reviewing">
      <span id="reviewing">${t.say("Revisión", "Review")}</span>
      @if(report.changes() == null)
        <label class="button">${t.say("Comparar con la entrega anterior", "Compare with an earlier submission")}<input id="since" class="unseen" type="file" data-attach="since" accept=".xlsx,.xlsm,.xls,.csv,.json"></label>
      @else
        <button id="drop-since" class="button" type="button">${t.say("Dejar de comparar", "Stop comparing")}</button>
      @endif
      <label class="button">${t.say("Cargar excepciones", "Load waivers")}<input id="waivers" class="unseen" type="file" data-attach="waivers" accept=".yaml,.yml"></label>
    </div>
  </div>
  @if(!report.waivers().isEmpty())
    <p class="notice keep">
      <span>${t.say("El servidor no guarda las excepciones: descargue el archivo y cárguelo en la próxima entrega.", "The server does not keep waivers: download the file, and load it with the next submission.")}</span>
      <button id="save-waivers" class="button" type="button">${t.say("Descargar excepciones ({0})", "Download waivers ({0})", report.waivers().size())}</button>
    </p>
  @endif
@endif
@template.report.alerts(view = view, waiverAction = waiver -> @`@template.web.withdraw(page = page, waiver = waiver)`)
@if(view.isReadable())
  @template.web.findings(page = page)
  @template.report.appendices(view = view, open = false)
@endif
