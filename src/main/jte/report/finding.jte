@import dev.plomada.render.Headline
@import dev.plomada.render.drawing.StrengthBar
@param dev.plomada.render.html.ReportView view
@param dev.plomada.report.Finding finding
@param boolean illustrated = true
@param gg.jte.Content actions = null
!{var t = view.language();}
!{var row = illustrated ? view.row(finding).orElse(null) : null;}
!{var bar = StrengthBar.of(finding, t).orElse(null);}
<article class="finding ${finding.status().code()}">
  <div class="words">
    <header>
      @template.report.badge(tone = finding.status().code(), label = finding.status().label().in(t))
      <h3>${finding.subject().describe()}</h3>
      <span class="citation">${finding.citation().describe()}</span>
      <code>${finding.cell()}</code>
    </header>
    <p class="message">${finding.message()}</p>
    @if(bar != null)
      <p class="load">$unsafe{bar.svg()} <span>${bar.figures()}</span></p>
    @endif
    <dl>
      @if(finding.waiver() != null)
        <dt>${t.say("Aceptada", "Accepted")}</dt><dd class="remedy">${Headline.waiver(finding.waiver(), t)}</dd>
      @elseif(!finding.remedy().isEmpty())
        <dt>${t.say("Qué cambiar", "What to change")}</dt><dd class="remedy">${finding.remedy()}</dd>
      @endif
      @if(finding.measure() != null)
        !{var steps = java.util.List.of(finding.measure().working().split(" \\| ")); int shown = steps.size() > 4 ? 2 : steps.size();}
        <dt>${t.say("Cálculo", "Working")}</dt>
        <dd class="working">
          @for(String step : steps.subList(0, shown))<p>${step}</p>@endfor
          @if(shown < steps.size())
            <details>
              <summary>${t.say("{0} pasos más", "{0} more steps", steps.size() - shown)}</summary>
              @for(String step : steps.subList(shown, steps.size()))<p>${step}</p>@endfor
            </details>
          @endif
        </dd>
      @endif
    </dl>
    @if(row != null)
      <dl class="excerpt">
        <div class="place"><dt>${row.sheet()}</dt><dd>${t.say("fila {0}", "row {0}", row.row())}</dd></div>
        @for(var entry : row.entries())
          <div class="${entry.role()}"><dt><i>${entry.letter()}</i> ${entry.header()}</dt><dd>${entry.text()}</dd></div>
        @endfor
      </dl>
    @endif
    @if(actions != null)${actions}@endif
  </div>
  @if(illustrated)
    <div class="figures">@for(var figure : view.figures(finding))@template.report.figure(figure = figure)@endfor</div>
  @endif
</article>
