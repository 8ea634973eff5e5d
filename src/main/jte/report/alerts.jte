@import dev.plomada.render.Headline
@import dev.plomada.render.html.ReportView
@import dev.plomada.report.Waiver
@param ReportView view
@param java.util.function.Function<Waiver, gg.jte.Content> waiverAction = null
!{var t = view.language(); var report = view.report(); var changes = report.changes();}
@if(!report.problems().isEmpty())
  <section class="panel warn" id="problems">
    <h2>${t.say("No se pudo leer", "Could not be read")} <span class="count">${report.problems().size()}</span></h2>
    @template.report.notices(view = view, notices = report.problems())
  </section>
@endif
@if(!report.idleWaivers().isEmpty())
  <section class="panel warn" id="idle-waivers">
    <h2>${t.say("Excepciones que no se aplicaron", "Waivers that were not applied")} <span class="count">${report.idleWaivers().size()}</span></h2>
    <ul class="rows">
      @for(var idle : view.first(report.idleWaivers()))
        <li>
          @template.report.badge(tone = idle.state().code(), label = idle.state().label().in(t))
          <div>
            <strong>${idle.waiver().finding().describe()}.</strong> ${idle.message()}
            <p class="quiet">${Headline.waiver(idle.waiver(), t)}</p>
            @if(waiverAction != null)${waiverAction.apply(idle.waiver())}@endif
          </div>
        </li>
      @endfor
    </ul>
    <p class="quiet">${view.rest(report.idleWaivers())}</p>
  </section>
@endif
@if(changes != null)
  <details class="panel" id="changes" open>
    <summary><h2>${t.say("Cambios desde {0}", "Changes since {0}", changes.earlier().file())}</h2></summary>
    <p><strong>${ReportView.capital(Headline.changes(changes, t))}</strong></p>
    <ul class="rows">
      @for(var change : view.first(changes.items()))
        <li>
          @template.report.badge(tone = change.state().code(), label = change.state().label().in(t))
          <div><strong>${change.subject().describe()}</strong> <span class="quiet">${change.citation()}</span><p>${change.message()}</p></div>
        </li>
      @endfor
    </ul>
    <p class="quiet">${view.rest(changes.items())}</p>
  </details>
@endif
