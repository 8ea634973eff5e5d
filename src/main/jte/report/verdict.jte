@import dev.plomada.render.Headline
@import dev.plomada.render.html.ReportView
@param ReportView view
!{var t = view.language(); var report = view.report();}
<section class="verdict ${report.verdict().code()}">
  <div class="outcome">
    <h2 id="verdict" tabindex="-1" data-verdict="${report.verdict().code()}">${view.verdict()}</h2>
    <p>${view.isReadable() ? Headline.counts(report) : t.say("No se verificó nada.", "Nothing was checked.")}</p>
  </div>
  <dl>
    <dt>${t.say("Archivo", "File")}</dt><dd>${report.source().file()}</dd>
    @if(!report.building().name().isEmpty())
      <dt>${t.say("Obra", "Project")}</dt><dd>${report.building().name()}</dd>
    @endif
    @if(!report.building().responsible().isEmpty())
      <dt>${t.say("Responsable", "Responsible")}</dt><dd>${report.building().responsible()}</dd>
    @endif
    @if(!report.packs().isEmpty())
      <dt>${t.say("Reglamento", "Regulation")}</dt>
      <dd>@for(var pack : report.packs())<div>${Headline.edition(pack, t)}</div>@endfor</dd>
    @endif
  </dl>
</section>
@for(var pack : report.packs())
  @if(!pack.notice().isEmpty())
    <p class="notice"><strong>${pack.name()}:</strong> ${pack.notice()}</p>
  @endif
@endfor
