@import dev.plomada.web.RulesPage
@param RulesPage page
!{var t = page.language(); var articles = page.articles();}
<ul class="panel rows ledger">
  @for(var entry : articles)
    <li>
      <strong>${entry.article()}</strong>
      @template.report.badge(tone = entry.coverage().code(), label = entry.coverage().label().in(t))
      <div>
        ${entry.text().in(t)}
        @if(entry.remainder() != null)<p class="quiet">${t.say("En la lista de control: {0}", "On the checklist: {0}", entry.remainder())}</p>@endif
        <p class="actions">@for(var rule : page.rulesOf(entry))<a href="${RulesPage.link(rule.pack(), false, rule.name(), t)}" data-stay>${rule.title().in(t)}</a> @endfor</p>
      </div>
    </li>
  @endfor
  @if(articles.isEmpty())<li>${t.say("No hay artículos que mostrar.", "There are no articles to show.")}</li>@endif
</ul>
