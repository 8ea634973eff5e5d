@import dev.plomada.render.html.ReportView
@import dev.plomada.report.Status
@import dev.plomada.web.RulesPage
@param dev.plomada.web.ResultPage page
!{var view = page.view(); var t = view.language(); var filter = page.filter();}
<section id="findings">
  <h2 id="findings-title" tabindex="-1">${t.say("Observaciones", "Findings")}</h2>
  <form id="filter" class="filter">
    <fieldset>
      <legend class="unseen">${t.say("Estado", "Status")}</legend>
      <label class="chip"><input id="status-" class="unseen" type="radio" name="status" value="" checked="${filter.status().isEmpty()}">${t.say("Todas", "All")} <b>${page.report().summary().total() - page.count(Status.PASS)}</b></label>
      @for(Status status : Status.values())
        @if(page.count(status) > 0 || filter.status().equals(status.code()))
          <label class="chip ${status.code()}"><input id="status-${status.code()}" class="unseen" type="radio" name="status" value="${status.code()}" checked="${filter.status().equals(status.code())}">${ReportView.capital(status.label().in(t))} <b>${page.count(status)}</b></label>
        @endif
      @endfor
    </fieldset>
    <label>${t.say("Artículo", "Article")}
      <select id="article" name="article">
        <option value="">${t.say("Todos", "All")}</option>
        @for(String article : page.articles())<option value="${article}" selected="${article.equals(filter.article())}">${article}</option>@endfor
      </select>
    </label>
    <label>${t.say("Nivel", "Level")}
      <select id="level" name="level">
        <option value="">${t.say("Todos", "All")}</option>
        @for(String level : page.levels())<option value="${level}" selected="${level.equals(filter.level())}">${level}</option>@endfor
      </select>
    </label>
    <label>${t.say("Elemento", "Element")}
      <input id="element" name="element" type="search" list="elements" value="${filter.element()}" placeholder="ID" autocomplete="off">
      <datalist id="elements">@for(String element : page.elements())<option value="${element}"></option>@endfor</datalist>
    </label>
  </form>
  <div id="listing">
    <p id="shown" class="quiet">
      @if(page.passesLeftOut())
        ${t.say("Son demasiadas para listarlas aquí; «plomada check --all» las da todas.", "There are too many to list here; «plomada check --all» gives them all.")}
      @elseif(page.matching().isEmpty())
        ${t.say("No hay observaciones que mostrar.", "There are no findings to show.")}
      @else
        ${t.say("{0} a {1} de {2}", "{0} to {1} of {2}", page.first() + 1, page.first() + page.shown().size(), page.matching().size())}
      @endif
    </p>
    @for(var finding : page.shown())
      @template.report.finding(view = view, finding = finding, actions = @`
        <p class="actions">
          <a href="${RulesPage.link(finding.citation().pack(), false, finding.citation().rule(), t)}" data-stay>${t.say("Ver la regla", "See the rule")}</a>
          @if(finding.waiver() != null)
            @template.web.withdraw(page = page, waiver = finding.waiver())
          @elseif(finding.status().isObjection())
            <button class="link" type="button" data-accept="${page.acceptance(finding)}">${t.say("Aceptar como excepción…", "Accept as an exception…")}</button>
          @endif
        </p>
      `)
    @endfor
    @if(page.pages() > 1)
      <nav class="pager" aria-label="${t.say("Páginas", "Pages")}">
        <button id="previous" class="button" type="button" data-page="${page.page() - 1}" disabled="${page.page() == 0}">${t.say("Anteriores", "Previous")}</button>
        <span>${t.say("Página {0} de {1}", "Page {0} of {1}", page.page() + 1, page.pages())}</span>
        <button id="next" class="button" type="button" data-page="${page.page() + 1}" disabled="${page.page() + 1 == page.pages()}">${t.say("Siguientes", "Next")}</button>
      </nav>
    @endif
  </div>
</section>
