@import dev.plomada.engine.pack.LedgerEntry
@import dev.plomada.text.Language
@import dev.plomada.web.RulesPage
@param RulesPage page
!{var t = page.language(); var pack = page.pack(); var manifest = pack.manifest();}
@template.web.layout(t = t, home = false, title = manifest.name(), inOtherLanguage = RulesPage.link(pack.id(), page.coverage(), page.query(), t == Language.ES ? Language.EN : Language.ES), content = @`
  @template.web.stale(t = t, defect = page.current().defect())
  <div class="intro">
    <h1>${t.say("Las reglas y lo que cubren", "The rules and what they cover")}</h1>
  </div>
  <nav class="chips" aria-label="${t.say("Reglamentos", "Regulations")}">
    @for(var other : page.current().plomada().packs().all())
      <a class="chip" href="${RulesPage.link(other.id(), page.coverage(), "", t)}" aria-current="${other.id().equals(pack.id()) ? "page" : "false"}" data-stay>${RulesPage.label(other)}</a>
    @endfor
  </nav>
  <section class="panel">
    <h2>${manifest.title().in(t)}</h2>
    <p class="quiet">
      ${t.say("Reglas {0}. Fuente: {1}.", "Rules {0}. Source: {1}.", manifest.version(), manifest.source())} ${manifest.inForce().in(t)}
      @if(!manifest.parent().isEmpty())
        ${t.say("Rigen además las reglas de", "Also in force are the rules of")} <a href="${RulesPage.link(manifest.parent(), page.coverage(), "", t)}" data-stay>${pack.inLineage(manifest.parent()).manifest().name()}</a>${t.say(", salvo las {0} que este reemplaza o retira.", ", but for the {0} that this one replaces or withdraws.", manifest.supersedes().size())}
      @endif
    </p>
    @if(!manifest.notice().in(t).isEmpty())<p class="notice">${manifest.notice().in(t)}</p>@endif
    <ul class="tallies">
      @for(var kind : LedgerEntry.Coverage.values())
        @if(page.count(kind) > 0)
          <li class="${kind.code()}"><a href="${RulesPage.link(pack.id(), true, kind.label().in(t), t)}" data-stay><b>${page.count(kind)}</b> ${kind.label().in(t)}</a></li>
        @endif
      @endfor
    </ul>
  </section>
  <div class="toolbar">
    <nav class="chips" aria-label="${t.say("Vistas", "Views")}">
      <a id="view-rules" class="chip" href="${RulesPage.link(pack.id(), false, "", t)}" aria-current="${page.coverage() ? "false" : "page"}" data-stay>${t.say("Reglas", "Rules")} <b>${page.catalogue().rules().size()}</b></a>
      <a id="view-coverage" class="chip" href="${RulesPage.link(pack.id(), true, "", t)}" aria-current="${page.coverage() ? "page" : "false"}" data-stay>${t.say("Artículo por artículo", "Article by article")} <b>${pack.ledger().size()}</b></a>
    </nav>
    <form id="search" class="inline" action="/rules" method="get" role="search">
      <input type="hidden" name="lang" value="${t.code()}">
      <input type="hidden" name="pack" value="${pack.id()}">
      <input type="hidden" name="view" value="${page.coverage() ? "coverage" : "rules"}">
      <input id="query" type="search" name="q" value="${page.query()}" placeholder="${t.say("Artículo o palabra", "Article or word")}" aria-label="${t.say("Artículo o palabra", "Article or word")}">
      <button class="button">${t.say("Buscar", "Search")}</button>
    </form>
  </div>
  @if(page.coverage())
    @template.web.coverage(page = page)
  @else
    @template.web.ruleList(page = page)
  @endif
`)
