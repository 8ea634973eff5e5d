@param dev.plomada.web.HomePage page
!{var t = page.language();}
@template.web.layout(t = t, home = true, title = t.say("Verificar planillas", "Check schedules"), inOtherLanguage = t.say("/?lang=en", "/?lang=es"), content = @`
  @template.web.stale(t = t, defect = page.rules().defect())
  <div class="intro">
    <h1>${t.say("Verifique una planilla de mampostería", "Check a masonry schedule")}</h1>
    <p>${t.say("Cada incumplimiento, con su artículo, su celda y qué cambiar. El servidor no guarda nada de lo que usted cargue.", "Every violation, with its article, its cell and what to change. The server keeps nothing that you upload.")}</p>
  </div>
  <noscript><p class="notice">${t.say("Esta página necesita JavaScript.", "This page needs JavaScript.")}</p></noscript>
  <div class="start">
    <section class="drop" id="drop" aria-label="${t.say("Cargar planillas", "Upload schedules")}" data-most-bytes="${page.uploadBytes()}" data-too-large="${page.tooLarge()}"
        data-waiting="${t.say("en espera", "waiting")}" data-failed="${t.say("sin resultado", "no result")}"
        data-unreachable="${t.say("No se pudo hablar con el servidor. Revise que siga en marcha.", "The server could not be reached. Check that it is still running.")}"
        data-unreadable="${t.say("El navegador no pudo abrir ese archivo. Si es una carpeta, cargue los archivos que tiene.", "The browser could not open that file. If it is a folder, upload the files in it.")}">
      <p class="invitation">${t.say("Suelte aquí una o varias planillas", "Drop one or many schedules here")}</p>
      <label class="button primary">${t.say("Elegir archivos", "Choose files")}<input id="files" class="unseen" type="file" multiple accept=".xlsx,.xlsm,.xls,.csv,.tsv,.txt"></label>
      <p class="quiet">${t.say("Excel o CSV, hasta {0} MB", "Excel or CSV, up to {0} MB", page.uploadBytes() / 1048576.0)}</p>
      <button id="more" class="link" type="button" aria-expanded="false">${t.say("Plantilla y ejemplos", "Template and samples")}</button>
      <details id="options">
        <summary>${t.say("Opciones", "Options")}</summary>
        <div class="fields">
          <label>${t.say("Reglamento", "Regulation")}
            <select id="code">@template.web.packOptions(packs = page.packs(), none = t.say("El que indique la planilla", "As the schedule says"))</select>
          </label>
          <div>
            <label class="button">${t.say("Cargar equivalencias (YAML)", "Load a mapping (YAML)")}<input id="mapping" class="unseen" type="file" accept=".yaml,.yml"></label>
            <button id="drop-mapping" class="link" type="button" hidden>${t.say("Quitar", "Remove")} <span></span></button>
          </div>
        </div>
      </details>
    </section>
    <div class="aids">
      <form class="panel" action="/api/v1/template" method="get">
        <h2>${t.say("Empezar con una planilla en blanco", "Start from a blank template")}</h2>
        <input type="hidden" name="lang" value="${t.code()}">
        <div class="inline">
          <select name="code" aria-label="${t.say("Reglamento de la planilla", "The template's regulation")}">@template.web.packOptions(packs = page.packs(), none = t.say("Según la zona sísmica", "By seismic zone"))</select>
          <button id="template" class="button">${t.say("Descargar", "Download")}</button>
        </div>
        <label class="tick"><input type="checkbox" name="full" value="true"> ${t.say("Completa, con los datos opcionales", "Full, with the optional data")}</label>
      </form>
      @if(!page.samples().all().isEmpty())
        <form class="panel" id="try">
          <h2>${t.say("Probar con un ejemplo", "Try a sample")}</h2>
          <div class="inline">
            <select id="sample" aria-label="${t.say("Ejemplo", "Sample")}">
              @for(var sample : page.samples().all())
                <option value="${sample.name()}">${sample.name()} · ${sample.regulation()}</option>
              @endfor
            </select>
            <button id="try-sample" class="button">${t.say("Verificar", "Check")}</button>
          </div>
        </form>
      @endif
    </div>
  </div>
  <ol class="steps">
    <li><h2>${t.say("Complete la planilla", "Fill in the schedule")}</h2>${t.say("Una fila por muro, panel, encadenado o columna, escrita como en los planos: 4Ø10, Ø6 c/20, 18x20.", "One row for each wall, panel, tie or column, written as on the drawings: 4Ø10, Ø6 @ 20, 18x20.")}</li>
    <li><h2>${t.say("Lea el veredicto", "Read the verdict")}</h2>${t.say("Cada observación trae su cálculo. Una celda en blanco nunca se da por buena, y lo que no se verificó se dice.", "Each finding comes with its arithmetic. A blank cell never passes, and what was not checked is said.")}</li>
    <li><h2>${t.say("Envíe el informe", "Send the report")}</h2>${t.say("El acta en PDF para firmar, o la misma planilla con las celdas marcadas para corregir.", "The PDF notice to sign, or the same workbook with the cells to correct marked.")}</li>
  </ol>
  <ul id="workbooks" class="workbooks" aria-label="${t.say("Planillas cargadas", "Schedules uploaded")}"></ul>
  <p id="error" class="error" role="alert"></p>
  <p id="announcer" class="unseen" role="status"></p>
  <div id="result"></div>
  <template id="workbook">
    <li><button type="button"><span class="file"></span><span class="badge"></span><progress max="1" aria-label="${t.say("Avance", "Progress")}"></progress></button></li>
  </template>
  <dialog id="waive" aria-labelledby="waive-title">
    <form id="waive-form">
      <h2 id="waive-title">${t.say("Aceptar como excepción", "Accept as an exception")}</h2>
      <p id="waive-what" class="notice"></p>
      <label>${t.say("Nombre de quien la acepta", "Name of who accepts it")}<input name="name" required maxlength="200" pattern=".*\S.*" autocomplete="name"></label>
      <label>${t.say("Motivo", "Reason")}<textarea name="reason" required maxlength="2000" rows="3"></textarea></label>
      <label>${t.say("Fecha", "Date")}<input name="date" type="date" required></label>
      <p class="quiet">${t.say("Seguirá a la vista en todos los informes, y caducará si el valor cambia.", "It stays visible in every report, and lapses if the value changes.")}</p>
      <div class="inline">
        <button id="waive-confirm" class="button primary">${t.say("Aceptar la excepción", "Accept the exception")}</button>
        <button id="waive-cancel" class="button" type="button">${t.say("Cancelar", "Cancel")}</button>
      </div>
    </form>
  </dialog>
`)
